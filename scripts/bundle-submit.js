// Builds the submit page's editor, and the checker that it runs in a worker. No other page loads either.
import { resolve } from "node:path";
import { build } from "esbuild";

const standIn = (name) => resolve(`src/browser/checker/stand-ins/${name}.ts`);

/** Any other of Node's modules that the gate comes to import fails this build. */
const BUILT_INS = {
  "node:buffer": standIn("buffer"),
  "node:crypto": standIn("crypto"),
  "node:path": "pathe",
  "node:util": standIn("util"),
};

const OWN_MODULES = new Map([
  [resolve("src/document/time-limit.js"), standIn("time-limit")],
  [resolve("src/kinds/data-package/read.js"), standIn("data-package")],
]);

const replaceOwnModules = {
  name: "stand-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^\..*\/(time-limit|read)\.js$/ }, ({ resolveDir, path }) => {
      const replacement = OWN_MODULES.get(resolve(resolveDir, path));
      return replacement && { path: replacement };
    });
  },
};

const common = {
  metafile: true,
  outdir: "dist/assets",
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
};

/** Returns the files that went in. */
export async function bundleSubmitPage() {
  const builds = await Promise.all([
    build({ ...common, entryPoints: { submit: "src/browser/submit/submit.ts" } }),
    build({ ...common, entryPoints: ["src/browser/submit/submit.css"] }),
    build({
      ...common,
      entryPoints: { checker: "src/browser/checker/worker.ts" },
      alias: BUILT_INS,
      inject: [standIn("buffer")],
      plugins: [replaceOwnModules],
    }),
  ]);
  return builds.flatMap(({ metafile }) => Object.values(metafile.outputs).flatMap((file) => Object.keys(file.inputs)));
}

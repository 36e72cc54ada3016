// Builds dist/, which runs without node_modules. What a run does not need is in chunks that it never loads.
import { rmSync, writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import { generateDtsBundle } from "dts-bundle-generator";
import { build as buildForBrowser } from "esbuild";
import { build } from "rolldown";
import { bundleSubmitPage } from "./bundle-submit.js";
import { licenceTexts } from "./licences.js";

const fromRoot = (path) => relative(".", path).replaceAll("\\", "/");

/** Small files that are nearly always needed together. Each group takes what they import with it. */
const GROUPS = {
  ground:
    /^package\.json|^src\/(text\/(?!search|diff)|model\/(?!generated|comparison)|files\/|report\/|operations\/shared\/context)/,
  documents: /^src\/document\/(document|edits|encoding|expectation|shape|source-text|violations)\./,
  store: /^src\/store\/(?!signature)/,
  gate: /^src\/(git\/|rules\/|staging\/|check\/(?!com|repair)|client\/defaults|operations\/(check|rules|shared\/(look-up|repo|working)))/,
  publish: /^src\/(publish\/(?!import)|operations\/publish)/,
  client: /^src\/(client\/(cache|location|remote-policy)|http\/http)/,
  "data-kinds":
    /^src\/(kinds\/(data-kinds|data-package\/(agreement|identify|references|data-kind|files\/safety|package-folder)|formats\/(microdata\/name|spatialpack\/restriction))|tables\/(columns|header|sheets|sample)\.)/,
  registry: /^src\/(client\/(registry|provenance)|arc\/lockfile|operations\/shared\/connect)/,
  comparison: /^src\/model\/comparison/,
  search: /^src\/text\/search/,
  site: /^src\/(site\/build\/(build|files|package-files))/,
};
const groups = Object.entries(GROUPS).map(([name, files]) => ({ name, test: (id) => files.test(fromRoot(id)) }));

/** Names any other chunk after the file that it is loaded for, or else its last, which imports the others. */
function chunkName({ facadeModuleId, moduleIds, name }) {
  if (name in GROUPS && facadeModuleId === null) return `chunks/${name}.js`;
  const path = fromRoot(facadeModuleId ?? moduleIds.at(-1));
  const source = /^src\/(.*)\.\w+$/.exec(path)?.[1];
  const dependency = /.*node_modules\/@?((?<=@)[^/]+\/[^/]+|[^/]+)/.exec(path)?.[1];
  const onlyExports = moduleIds.length === 0 ? ".exports" : "";
  return `chunks/${(source ?? dependency ?? name).replaceAll("/", "-")}${onlyExports}.js`;
}

rmSync("dist", { recursive: true, force: true });
const program = await build({
  input: {
    cli: "src/cli/main.ts",
    action: "src/action/main.ts",
    index: "src/index.ts",
    "page-worker": "src/site/build/page-worker.ts",
  },
  platform: "node",
  resolve: {
    alias: {
      // Its CommonJS build hides its imports from a bundler.
      "jsonc-parser": "jsonc-parser/lib/esm/main.js",
      // Its Node build is the same parser, but looks up an environment variable for every token.
      yaml: resolve("node_modules/yaml/browser/index.js"),
    },
  },
  // Without this, @actions/core brings a whole HTTP client, for a function that is never called.
  treeshake: {
    moduleSideEffects: [{ test: /node_modules[\\/]@actions[\\/](core|http-client|exec|io)[\\/]/, sideEffects: false }],
  },
  // Some dependencies are CommonJS and expect its variables.
  transform: { target: "node20", define: { __dirname: '"."', __filename: '""' } },
  output: {
    dir: "dist",
    format: "esm",
    minify: true,
    comments: false,
    chunkFileNames: chunkName,
    codeSplitting: { groups },
  },
});
const output = { noBanner: true, exportReferencedTypes: false };
const [types] = generateDtsBundle([{ filePath: "src/index.ts", output }], { preferredConfigPath: "tsconfig.json" });
writeFileSync("dist/index.d.ts", types);
writeFileSync("dist/package.json", '{ "type": "module" }\n');

// dist/assets/ is copied into every site as it is.
const browser = await buildForBrowser({
  metafile: true,
  entryPoints: ["src/browser/site/site.ts", "src/browser/site/site.css", "src/browser/site/icon.svg"],
  outdir: "dist/assets",
  loader: { ".svg": "copy" },
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});

const submitInputs = await bundleSubmitPage();

const programInputs = program.output.flatMap((chunk) => chunk.moduleIds.map(fromRoot));
const browserInputs = Object.values(browser.metafile.outputs).flatMap((file) => Object.keys(file.inputs));
writeFileSync("dist/licenses.txt", licenceTexts(programInputs));
writeFileSync("dist/assets/licenses.txt", licenceTexts([...browserInputs, ...submitInputs]));

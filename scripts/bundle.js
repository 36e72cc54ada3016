// Builds dist/, which runs without node_modules. Each `import()` becomes a chunk that loads only when it is reached.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { generateDtsBundle } from "dts-bundle-generator";
import { build } from "esbuild";
import { licenceTexts } from "./licences.js";

rmSync("dist", { recursive: true, force: true });
const program = await build({
  metafile: true,
  entryPoints: { cli: "src/cli/main.ts", action: "src/action/main.ts", index: "src/index.ts" },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  minify: true,
  lineLimit: 400,
  format: "esm",
  platform: "node",
  alias: {
    // Its CommonJS build hides its imports from a bundler.
    "jsonc-parser": "jsonc-parser/lib/esm/main.js",
    // Its Node build is the same parser, but looks up an environment variable for every token.
    yaml: "./node_modules/yaml/browser/index.js",
  },
  target: "node20",
  legalComments: "none",
  logLevel: "warning",
  // Some dependencies are CommonJS and expect its variables.
  banner: {
    js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url),__dirname=".",__filename="";',
  },
});
const output = { noBanner: true, exportReferencedTypes: false };
const [types] = generateDtsBundle([{ filePath: "src/index.ts", output }], { preferredConfigPath: "tsconfig.json" });
writeFileSync("dist/index.d.ts", types);
writeFileSync("dist/package.json", '{ "type": "module" }\n');

// dist/static/ is copied into every site as it is.
const browser = await build({
  metafile: true,
  entryPoints: ["src/site/browser/site.ts", "src/site/browser/site.css", "src/site/browser/icon.svg"],
  outdir: "dist/static/assets",
  loader: { ".svg": "copy" },
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2022",
  logLevel: "warning",
});
cpSync("schemas", "dist/static/schemas", { recursive: true });

writeFileSync("dist/licenses.txt", licenceTexts(program.metafile));
writeFileSync("dist/static/assets/licenses.txt", licenceTexts(browser.metafile));

// Turns each schemas/<name>.schema.json into src/model/generated/<name>.d.ts (types, committed) and <name>.js (ajv's
// standalone validator, not committed). Compiling here spares every run the 65 ms that ajv takes to do it.
// Also writes the example ARC's module (not committed).
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { Ajv2020 } from "ajv/dist/2020.js";
import standaloneCode from "ajv/dist/standalone/index.js";
import { compile } from "json-schema-to-typescript";

const OUT = "src/model/generated";
const EXAMPLE_ARC = "src/run/trial/example-arc.js";
const load = (file) => JSON.parse(readFileSync(`schemas/${file}`, "utf8"));

/** Replaces each `$ref` by its target. None of our schemas is recursive. */
function inline(node, file, onRef = () => undefined) {
  if (Array.isArray(node)) return node.map((item) => inline(item, file, onRef));
  if (typeof node !== "object" || node === null) return node;
  const own = Object.fromEntries(
    Object.entries(node)
      .filter(
        ([key, value]) => key !== "$defs" && !(["$ref", "$id", "$schema"].includes(key) && typeof value === "string"),
      )
      .map(([key, value]) => [key, inline(value, file, onRef)]),
  );
  if (typeof node.$ref !== "string") return own;
  const [target, pointer = ""] = node.$ref.split("#");
  const resolved = pointer
    .split("/")
    .slice(1)
    .reduce((parent, key) => parent[key], load(target || file));
  return { ...(onRef(node.$ref) ?? inline(resolved, target || file, onRef)), ...own };
}

/** Drops what only constrains values, and titles, which are phrases for messages rather than type names. */
function shapeOnly(schema) {
  const constraints = ["title", "minItems", "maxItems", "if", "then", "else", "allOf", "not", "dependentRequired"];
  return JSON.parse(JSON.stringify(schema), function (key, value) {
    if (key !== "properties" && value?.type !== undefined) for (const keyword of constraints) delete value[keyword];
    return typeof value?.description === "string" && Object.keys(value).length === 1
      ? { ...value, tsType: "unknown" }
      : value;
  });
}

const typeName = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

async function declarations(name, file) {
  const imports = new Set();
  const schema = inline(load(file), file, (ref) => {
    const other = /^([\w-]+)\.schema\.json$/.exec(ref)?.[1];
    if (other === undefined) return undefined;
    imports.add(`import type { ${typeName(other)} } from "./${other}.js";`);
    return { tsType: typeName(other) };
  });
  const options = { bannerComment: "", additionalProperties: false, style: { printWidth: 120 } };
  return [
    `// Generated from schemas/${file} by \`npm run generate\`.`,
    `import type { Validator } from "../json-schema.js";`,
    ...imports,
    "",
    await compile(shapeOnly(schema), typeName(name), options),
    `export const validate${typeName(name)}: Validator<${typeName(name)}>;`,
    "",
  ].join("\n");
}

/** Only programs write these, so the first fault is enough. Every run loads and runs their validators. */
const INDEX_FILES = ["catalog", "head", "package-record", "release", "revision", "script-index"];

function validator(name, file) {
  const schema = inline(load(file), file);
  const explains = !INDEX_FILES.includes(name);
  const ajv = new Ajv2020({
    allErrors: explains,
    verbose: explains,
    messages: false,
    ownProperties: explains,
    allowUnionTypes: true,
    strictTypes: false,
    code: { source: true, esm: true },
  });
  const imports = [];
  const code = standaloneCode(ajv, ajv.compile(schema)).replace(/require\("([^"]+)"\)\.default/g, (_, module) => {
    const binding = `runtime${imports.length}`;
    imports.push(`import ${binding} from "${module}.js";`);
    return `(${binding}.default ?? ${binding})`;
  });
  const root = /const (schema\d+) = /.exec(code)[1];
  return `${imports.join("\n")}\n${code}\nexport const validate${typeName(name)} = Object.assign(validate, { schema: ${root} });\n`;
}

function isCurrent() {
  const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const schemas = readdirSync("schemas");
  const sources = ["scripts/generate.js", "scripts/example-arc.js", ...schemas.map((file) => `schemas/${file}`)];
  const outputs = [EXAMPLE_ARC, ...schemas.map((file) => `${OUT}/${file.replace(".schema.json", ".js")}`)];
  return Math.min(...outputs.map(changedAt)) > Math.max(...sources.map(changedAt));
}

if (process.argv.includes("--if-stale") && isCurrent()) process.exit();
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });
for (const file of readdirSync("schemas")) {
  const name = file.replace(".schema.json", "");
  writeFileSync(`${OUT}/${name}.d.ts`, await declarations(name, file));
  writeFileSync(`${OUT}/${name}.js`, validator(name, file));
}
// ARCtrl is slow to load, which a run with nothing stale is spared.
const { exampleArcModule } = await import("./example-arc.js");
writeFileSync(EXAMPLE_ARC, await exampleArcModule());

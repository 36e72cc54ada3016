import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { splitPath } from "../../model/tree.js";
import { lazyFile, type SiteFile } from "../site-file.js";

/** Folders that are served as they are, by their place on the site. This code runs from `dist/chunks/`. */
const FOLDERS = { assets: "../assets/", schemas: "../../schemas/" };

/** AVPR's routes for its schemas, each with our file for the same thing. */
const AVPR_SCHEMAS = {
  "schemas/v1/validation-package-frontmatter.schema.json": "frontmatter.schema.json",
  "schemas/v1/validation-packages.schema.json": "validation-packages.schema.json",
};

/** These are served one folder below the schemas that they refer to, so each `$ref` gains `../`. */
export function avprSchemaFiles(): SiteFile[] {
  return Object.entries(AVPR_SCHEMAS).map(([route, name]) =>
    lazyFile(route, () => {
      const text = readFileSync(new URL(FOLDERS.schemas + name, import.meta.url), "utf8");
      return text.replace(/("\$ref": ")(?!#)/g, "$1../").replace(`"$id": "${name}"`, `"$id": "${splitPath(route)[1]}"`);
    }),
  );
}

/** The stylesheet, scripts and schemas. */
export function staticFiles(): SiteFile[] {
  return Object.entries(FOLDERS).flatMap(([served, installed]) => {
    const folder = fileURLToPath(new URL(installed, import.meta.url));
    const names = readdirSync(folder).sort();
    return names.map((name) => lazyFile(`${served}/${name}`, () => readFileSync(join(folder, name))));
  });
}

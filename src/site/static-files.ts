import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lazyFile, type SiteFile } from "./site-file.js";

/** Folders that are served as they are, by their place on the site. This code runs from `dist/chunks/`. */
const FOLDERS = { assets: "../assets/", schemas: "../../schemas/" };

/** The stylesheet, scripts and schemas. */
export function staticFiles(): SiteFile[] {
  return Object.entries(FOLDERS).flatMap(([served, installed]) => {
    const folder = fileURLToPath(new URL(installed, import.meta.url));
    const names = readdirSync(folder).sort();
    return names.map((name) => lazyFile(`${served}/${name}`, () => readFileSync(join(folder, name))));
  });
}

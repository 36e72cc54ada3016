// Writes the pages that are made from the product itself. With --check, lists those that are out of date instead.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";

const accession = (...args) => execFileSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" });

const pages = { "docs/rules.md": accession("rules", "--format", "markdown") };

for (const [path, text] of Object.entries(pages)) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) console.log(path);
}

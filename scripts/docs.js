// Writes the pages that are made from the product itself. With --check, lists those that are out of date instead.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "yaml";

const accession = (...args) => execFileSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" });

/** A command's help, then that of each command under it. */
function help(...command) {
  const text = accession(...command, "--help");
  const children = text.includes("[command]")
    ? Array.from(text.matchAll(/^ {2}(?!help)([a-z]+) /gm), ([, name]) => name)
    : [];
  const heading = command.length === 0 ? "" : `### ${command.join(" ")}\n\n`;
  return [`${heading}\`\`\`text\n${text}\`\`\`\n`, ...children.map((name) => help(...command, name))].join("\n");
}

const { inputs, outputs } = parse(readFileSync("action.yml", "utf8"));
function entry([name, { description, default: fallback }]) {
  const given = fallback ? ` The default is \`${fallback}\`.` : "";
  return `- **\`${name}\`**: ${description}${given}`;
}
const list = (entries) => Object.entries(entries).map(entry).join("\n");

const reference = `<!-- Generated from action.yml and the commands' help by \`npm run docs\`. -->

# Reference

This page lists the Action's inputs and outputs, and the help of every command.

## The Action

### Inputs

Give these under \`with:\` in the workflow. All are optional.

${list(inputs)}

### Outputs

${list(outputs)}

## The command line

${help()}`;

const pages = { "docs/rules.md": accession("rules", "--format", "markdown"), "docs/reference.md": reference };

for (const [path, text] of Object.entries(pages)) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) console.log(path);
}

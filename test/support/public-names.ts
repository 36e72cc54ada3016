import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "yaml";
import { start } from "./cli.js";
import { contents, read } from "./folders.js";

/** Every name that someone's workflow, script or program can rely on in the build at `project`, one a line. */
export async function publicNames(project) {
  const accession = async (...args) =>
    (await start(process.execPath, [join(project, "dist/cli.js"), ...args]).done).stdout;
  const { inputs, outputs } = parse(read(project, "action.yml"));
  const library = await import(pathToFileURL(join(project, "dist/index.js")));
  const types = read(project, "dist/index.d.ts").matchAll(/^export (?:type|interface) (\w+)/gm);
  const registry = Object.getPrototypeOf(library.openRegistry("http://127.0.0.1"));
  const declared = /interface Registry \{[^]*?^\}/m.exec(read(project, "dist/index.d.ts"))[0];
  return [
    ...(await commandNames(accession, [])),
    ...JSON.parse(await accession("rules", "--format", "json")).map(({ id }) => `rule ${id}`),
    ...Object.keys(inputs).map((name) => `input ${name}`),
    ...Object.keys(outputs).map((name) => `output ${name}`),
    ...Object.keys(library).map((name) => `export ${name}`),
    ...Array.from(types, ([, name]) => `type ${name}`),
    ...Object.getOwnPropertyNames(registry)
      .filter((name) => declared.includes(`\t${name}(`))
      .map((name) => `method Registry.${name}`),
    ...Object.keys(contents(project, "schemas")).map((path) => `file ${path}`),
  ].sort();
}

/** A command, its flags and their choices, and the same for each command under it. */
async function commandNames(accession, command) {
  const help = await accession(...command, "--help");
  const name = ["accession", ...command].join(" ");
  const options = help.split(/^(?= {2}-)/m).slice(1);
  const flags = options.flatMap((option) => {
    const spellings = /^ {2}(-\w, )?-[\w-]+/.exec(option)[0].trim().split(", ");
    const choices = /choices:\s+((?:"[^"]+",?\s*)+)/.exec(option)?.[1].match(/[\w.]+/g) ?? [];
    return [...spellings, ...choices.map((choice) => `${spellings.at(-1)} ${choice}`)];
  });
  const children = help.includes("[command]") ? Array.from(help.matchAll(/^ {2}(?!help)([a-z]+) /gm)) : [];
  const below = await Promise.all(children.map(([, child]) => commandNames(accession, [...command, child])));
  return [name, ...flags.map((flag) => `${name} ${flag}`), ...below.flat()];
}

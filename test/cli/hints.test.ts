import { createProgram } from "../../src/cli/program.js";
import { Terminal } from "../../src/cli/terminal.js";
import { json } from "../../src/report/json.js";
import { catalogText } from "../../src/report/packages.js";
import { contents, PROJECT, read } from "../support/folders.js";

const program = createProgram(new Terminal());
const withChildren = (command) => [command, ...command.commands.flatMap(withChildren)];
const flagsOf = (command) => command.options.flatMap(({ short, long }) => [short, long]);

/** What is wrong with a quoted command line or flag; nothing if the program has it. */
function faultIn(quoted) {
  const words = quoted.split(" ");
  const flags = words.filter((word) => /^--?[a-zA-Z]/.test(word)).map((word) => /^[\w-]+/.exec(word)[0]);
  if (words[0] !== "accession") return withChildren(program).flatMap(flagsOf).includes(flags[0]) ? [] : quoted;
  let command = program;
  for (const word of words.slice(1)) {
    if (command.commands.length === 0 || !/^[a-z]+$/.test(word)) break;
    command = command.commands.find((child) => child.name() === word);
    if (command === undefined) return quoted;
  }
  return flags.every((flag) => flag === "--help" || flagsOf(command).includes(flag)) ? [] : quoted;
}

/** Sentences that start with the name, and other programs' flags. */
const NOT_OURS =
  /^(accession (does not|met a)|--(depth|grep|load|path=|unshallow|typecheck-only|\$)|-([hdrI]|text|DRAFT)\b|--help$)/;

test("every command and flag that a message names exists", () => {
  const sources = Object.entries(contents(PROJECT, "src")).filter(([path]) => !path.includes("generated/"));
  const quoted = sources.flatMap(
    ([, text]) => text.match(/(?<=`)(accession [a-z]|--?[a-zA-Z])[^`\\\n]*(?=\\?`)/g) ?? [],
  );
  expect(quoted.length).toBeGreaterThan(80);
  expect(quoted.filter((text) => !NOT_OURS.test(text)).flatMap(faultIn)).toEqual([]);
  expect(["accession serach", "accession search --preview", "--previews"].flatMap(faultIn)).toHaveLength(3);
});

test("so does each that the manual names", () => {
  const pages = ["README.md", ...Object.keys(contents(PROJECT, "docs")).filter((path) => path.endsWith(".md"))];
  const quoted = pages.flatMap((page) => read(PROJECT, page).match(/(?<=^ *(- )?|`)accession [a-z]+[^`\n#]*/gm) ?? []);
  expect(quoted.length).toBeGreaterThan(40);
  expect(quoted.flatMap(faultIn)).toEqual([]);
});

test("help fits 80 columns", () => {
  for (const command of withChildren(program)) command.configureOutput({ getOutHelpWidth: () => 80 });
  const lines = withChildren(program).flatMap((command) => command.helpInformation().split("\n"));
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
});

test.each(["leaf", "a-rather-long-name-for-a-package-that-counts-leaves"])(
  "search fits 80 columns beside %s",
  (name) => {
    const summary = "Validates whether every sample has the measurements that the repository for proteomics requires.";
    const text = catalogText([{ name, version: "1.0.0", kind: "data", summary, deprecated: null }]);
    expect(text.split("\n").filter((line) => line.length > 80)).toEqual([]);
    expect(summary).toContain(`${/Validates.*(?=…)/.exec(text)[0]} `);
  },
);

test("JSON escapes control and direction characters, and reads back the same", () => {
  const value = { text: "a\u001b\u007f\u009b\u200f\u202e\u2066\u2028\n\tä" };
  expect(json(value)).toMatch(/^[ -~ä\n]*$/);
  expect(JSON.parse(json(value))).toEqual(value);
});

import fc from "fast-check";
import { readSimpleYaml } from "../../../src/document/yaml/simple.js";
import { SourceText } from "../../../src/document/source-text.js";
import { parseAnyYaml } from "../../../src/document/yaml/tree.js";
import { fields } from "../../support/scripts.js";

const BEFORE = "---\n";

/** Whether the short cut took the text. If it did, the library must give the same tree, and so no refusal. */
function agrees(text) {
  const tree = readSimpleYaml(text, BEFORE.length);
  if (tree === undefined) return false;
  const span = { start: BEFORE.length, end: BEFORE.length + text.length };
  expect(tree).toEqual(parseAnyYaml(new SourceText("a.yml", BEFORE + text), "frontmatter", span));
  return true;
}

const USUAL = `$schema: "https://example.org/schema.json"
Summary: Counts a leaf's cells (C#, 1:2), in µm – roughly.  
Description: |
  First: one # line.

    - Indented

Authors:
  - FullName: Example Author
    AffiliationLink: https://example.org/a#b

  - FullName: "Other"
Tags:
- leaf
- Name: stem
Inputs:
  - id: fewest
    inputBinding:
      prefix: "--fewest"
`;

test("usual frontmatter takes the short cut", () => {
  expect(agrees(USUAL)).toBe(true);
  expect(agrees(`${fields().trim()}\n`)).toBe(true);
});

test.each([
  "a: b # comment\n",
  "a: b\n  c\n",
  "a: b: c\n",
  "a: b\na: c\n",
  "a:\n",
  "a: [b]\n",
  "a: &b c\n",
  "a: |-\n  b\n",
  "a:\n\t- b\n",
  'a: "b\\n"\n',
  "a: b\u2028c\n",
  "a: \ud800\n",
  "a: b\n---\nc: d\n",
  "",
])("%j is left to the library", (text) => {
  expect(readSimpleYaml(text, 0)).toBeUndefined();
});

const PIECES = [..."\n\n\n     -:#|>\"'\\[]{},&*!?%@`~.=<a1é\t\u00a0", "- ", ": ", " #", "|\n", "\n  ", "---", "Name"];
const RUNS = Number(process.env.ACCESSION_TEST_RUNS ?? 3000);

/** Checks generated texts, of which enough must take the short cut for that to mean something. */
function agreesOnAll(texts) {
  const taken = fc.sample(texts, { seed: 1, numRuns: RUNS }).filter(agrees);
  expect(taken.length).toBeGreaterThan(RUNS / 20);
}

test("after slips in typing, it gives the library's tree or nothing", () => {
  const slip = fc.tuple(fc.nat(USUAL.length), fc.nat(3), fc.constantFrom("", ...PIECES));
  const slipped = (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed);
  agreesOnAll(fc.array(slip, { minLength: 1, maxLength: 3 }).map((slips) => slips.reduce(slipped, USUAL)));
});

test("for lines in any order and indentation, it gives the library's tree or nothing", () => {
  const word = fc.array(fc.constantFrom("a", "a", ...PIECES), { maxLength: 3 }).map((pieces) => pieces.join(""));
  const value = fc.oneof(
    fc.constantFrom("", " |", " x", ' "x"'),
    word.map((text) => ` ${text}`),
  );
  const key = fc.constantFrom(..."bcdefgh");
  const entry = fc
    .tuple(fc.constantFrom("", "", "- "), key, value)
    .map(([dash, name, rest]) => `${dash}${name}:${rest}`);
  const line = fc
    .tuple(fc.constantFrom("", "", " ", "  ", "  ", "    "), fc.oneof(entry, entry, fc.constantFrom("", "x", "- x")))
    .map(([indent, text]) => `${indent}${text}\n`);
  const start = fc.constantFrom(
    "a: x\n",
    "a:\n",
    "a: |\n  x\n",
    "a:\n  - z: x\n",
    "a:\n- z: |\n    x\n",
    "\na:\n  z:\n",
  );
  agreesOnAll(fc.tuple(start, fc.array(line, { maxLength: 4 })).map(([first, lines]) => first + lines.join("")));
});

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { inputRefusals } from "../../src/arc/list-refusals.js";
import { parseArcList, readArcList } from "../../src/arc/list.js";
import { folder, PROJECT, read } from "../support/folders.js";

const SCHEMA = '$schema: "https://avpr.nfdi4plants.org/schemas/v1/validation-packages.schema.json"\n';
const entry = (more) => `validation_packages:\n  - name: leaf\n${more.map((line) => `    ${line}\n`).join("")}`;

async function readList(text) {
  const warnings = [];
  const { requests } = await readArcList(folder({ ".arc/validation_packages.yml": text }), (line) =>
    warnings.push(line),
  );
  return { ranges: requests.map(({ range }) => range), warnings };
}

test.each([
  ["arc_specification: 2.0.0\n", []],
  ["", []],
  [entry([]), ["latest"]],
  [`${entry([])}# A comment\n`, ["latest"]],
  [
    SCHEMA + entry(["version: 1.2.0", "roll_forward: latest_patch", 'inputs: { a: "x", b: 3, c: -0.5, d: true }']),
    [">=1.2.0 <1.3.0"],
  ],
])("%j gives no warning", async (text, ranges) => {
  expect(await readList(text)).toEqual({ ranges, warnings: [] });
});

test.each([
  [entry(["version: 1.0.0", "inputs: { a: 1 }"]), "1.0.0", /yml:4: .*inputs without \$schema.*`\$schema: "https:/],
  [entry(["version: 1.0.0", "roll_forward: disable"]), "1.0.0", /yml:4: .*roll_forward without \$schema/],
  [
    `$schema: "https://example.org/v2.json"\n${entry(["version: 1.0.0"])}`,
    "1.0.0",
    /yml:1: .*Write `\$schema: "https:/,
  ],
  [SCHEMA + entry(["roll_forward: latest_patch"]), "latest", /yml:3: .*without a version.*Add `version:`/],
  [SCHEMA + entry(["version: 5.0.0-rc+b", "roll_forward: latest_patch"]), "5.0.0-rc+b", /yml:5: .*with a suffix/],
  [SCHEMA + entry(["version: 1.0.0", "inputs:", "  echo: hi"]), "1.0.0", /yml:6: .*Write `echo: "hi"`/],
  [SCHEMA + entry(["version: 1.0.0", "inputs:", "  loud: True"]), "1.0.0", /yml:6: .*Write `loud: /],
  [`# Our packages\n${entry([])}`, "latest", /yml:1: .*first line is a comment/],
  [`\ufeff# Ours\n${SCHEMA}${entry(["version: 1.0.0"])}`, "1.0.0", /yml:1: .*first line is a comment/],
  [`specification: 2.0.0\n${entry([])}`, "latest", /yml:1: .*Write `arc_specification:`/],
  [`arc_specification: "2.0"\n${entry([])}`, "latest", /yml:1: .*three numbers/],
])("%j is read as meant, with a warning at its line", async (text, range, warning) => {
  expect(await readList(text)).toEqual({ ranges: [range], warnings: [expect.stringMatching(warning)] });
});

test.each(["validation_packages:\n", SCHEMA])("%j is empty, but arc-validate wants it said", async (text) => {
  expect(await readList(text)).toEqual({ ranges: [], warnings: [expect.stringContaining("validation_packages: []")] });
});

test.each([
  ["int", '"3"', /yml:6: .*quoted number.*Write `n: 3`/],
  ["double?", "'0.5' # half", /yml:6: .*quoted number.*Write `n: 0.5`/],
  ["string?", "1.10", /yml:6: .*bare number.*Write `n: "1.10"`/],
  ["int", "3", /^$/],
  ["string", '"3"', /^$/],
  ["string", '"3 leaves"', /^$/],
])("an input of the type %s, written as %s, gets %s", async (type, written, warning) => {
  const {
    requests: [request],
  } = await parseArcList(Buffer.from(SCHEMA + entry(["version: 1.0.0", "inputs:", `  n: ${written}`])));
  const release = { name: "leaf", metadata: { Inputs: [{ id: "n", type }] } };
  expect([...inputRefusals(request.entry, request.inputs.keys(), release)].join("\n")).toMatch(warning);
});

test("the lists in the docs are ones that arc-validate accepts", async () => {
  const pages = readdirSync(join(PROJECT, "docs")).filter((name) => name.endsWith(".md"));
  const examples = ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap(
    (page) => read(PROJECT, page).match(/(?<=```ya?ml\n)[^`]*validation_packages:[^`]*/g) ?? [],
  );
  expect(examples.length).toBeGreaterThanOrEqual(2);
  for (const text of examples) expect((await readList(text)).warnings).toEqual([]);
});

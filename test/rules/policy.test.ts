import { brief, checkFiles, checkFolder, onlyFinding, publishFolder } from "../support/checking.js";
import { folder, PROJECT, read, write } from "../support/folders.js";
import { staged } from "../support/scripts.js";
import { parse, stringify } from "yaml";

const LEAF = staged("leaf@1.0.0");
const under = (settings, extra = "", files = {}) =>
  checkFiles({ "accession.yml": settings, ...staged("leaf@1.0.0", { extra }), ...files });

const examples = Array.from(
  read(PROJECT, "docs/configuration.md").matchAll(
    /### (.*)\n[^#]*?```yaml\n([^]*?)\n```\n\n- Passes: `(.*)`\n- Fails: `(.*)`/g,
  ),
  (match) => match.slice(1),
);

test("the docs have their eight examples", () => expect(examples).toHaveLength(8));

test.each(examples)("the docs' example: %s", async (_, settings, good, bad) => {
  const asBlock = (fields) => (fields.startsWith("{") ? stringify(parse(fields)) : fields);
  expect((await under(settings, asBlock(good))).findings).toEqual([]);
  expect((await under(settings, asBlock(bad))).findings).toMatchObject([
    { rule: "policy", message: expect.stringContaining("; expected "), line: expect.any(Number) },
  ]);
});

test("a finding has the field, its line, what was found and expected, and the registry's words", async () => {
  const files = { "policy/licence.json": { properties: { License: { enum: ["MIT", "CC0-1.0"] } } } };
  const result = await under(
    "policy: [{ schema: policy/licence.json, level: warning, message: Ask the library. }]",
    "License: MTI",
    files,
  );
  expect(brief(result)).toEqual(["warning policy 10:10"]);
  expect(onlyFinding(result)).toBe(
    'License is "MTI"; expected "MIT" or "CC0-1.0". Ask the library. Did you mean `MIT`?',
  );
});

test("shorthand gives errors and warnings, on each item", async () => {
  const result = await under(
    "required: [Authors.Email]\nrecommended: [Tags, Authors.Email]",
    "Authors:\n  - FullName: A\n  - FullName: B",
  );
  expect(brief(result)).toEqual(["warning policy 3:1", "error policy 11:5", "error policy 12:5"]);
  expect(result.findings[1].hint).toContain("`Email: you@example.org`");
});

test("a declared field is known, and has its declared type, also behind $ref and inside authors", async () => {
  const schema =
    "$defs: { n: { type: integer } }\nproperties: { Year: { $ref: '#/$defs/n' }, Code: { type: string }, Authors: { items: { properties: { ORCID: { type: string } } } } }";
  const { findings, record } = await under(
    "policy: [{ schema: p.yml }]",
    'Year: "2026"\nCode: 12\nAuthors: [{ FullName: A, ORCID: 1 }]',
    { "p.yml": schema },
  );
  expect({ findings, metadata: record.metadata }).toMatchObject({
    findings: [],
    metadata: { Year: 2026, Code: "12", Authors: [{ ORCID: "1" }] },
  });
  expect(brief(await under("required: [License]", "Licence: MIT"))).toEqual(["error unknown-field 10:1"]);
});

test("policy joins the other findings, but does not repeat one", async () => {
  expect(brief(await under("required: [Authors.FullName, License]", "Authors: [{ Email: a@example.org }]"))).toEqual([
    "error policy 3:1",
    "error schema 10:11",
  ]);
});

test("policy never fails what is published", async () => {
  const root = folder(LEAF);
  await publishFolder(root);
  expect((await checkFolder(write(root, { "accession.yml": "required: [License]" }))).findings).toEqual([]);
});

test("extends joins lists, and local settings win", async () => {
  const files = {
    "common/base.yml":
      'policy: [{ schema: tags.yml }]\nrules: { unknown-field: error }\nyanked: { "other@1.0.0": Theirs. }',
    "common/tags.yml": "required: [Tags]",
  };
  const result = await under(
    "extends: common/base.yml\nrequired: [License]\nrules: { unknown-field: notice }",
    "Funding: none",
    files,
  );
  expect(brief(result)).toEqual(["error policy 3:1", "error policy 3:1", "notice unknown-field 10:1"]);
});

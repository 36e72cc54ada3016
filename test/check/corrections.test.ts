import { reportMarkdown } from "../../src/report/markdown.js";
import { checkChange, publishFolder } from "../support/checking.js";
import { AT, inside } from "../support/data.js";
import { copy, folder, write } from "../support/folders.js";
import { pathOf, script, staged } from "../support/scripts.js";

const PACKAGE = "Publish: true\nSummary: Leaves.\nLicense: MIT\nAuthors: [{ FullName: Ada Example }]\n";
const POLICY = "policy:\n  - schema: { required: [DOI], properties: { License: { enum: [MIT] } } }\n";
const correction = (fields, id = "leaf@1.0.0") => `${POLICY}corrected:\n  ${id}: { reason: Was wrong., ${fields} }\n`;

let root;
beforeAll(async () => {
  root = folder({ ...inside({ "package.yml": PACKAGE, "a.txt": "a" }), ...staged("stem@1.0.0") });
  await publishFolder(root);
  write(root, { "accession.yml": POLICY });
});

test.each([
  ["Title: Leaves", []],
  ["DOI: nonsense", ["error configuration"]],
  ["Inputs: []", ["error configuration"]],
  ["", ["error configuration"]],
  ["Authors: [{ FullName: Ada, ORCID: 0000-0002-1825-0098 }]", ["error schema"]],
  ["Authors: [{ FullName: Your Name }]", ["warning placeholder"]],
  ["Authors: [{ FullName: Ada, Nickname: A }]", ["warning configuration"]],
  ["Issued: 2019-02-30", ["error schema"]],
  ["License: GPL-3.0-only", ["error policy"]],
  ["Description: 'At https://ada:k8Jw2mQz7@db.institute.de/leaves'", ["error secret"]],
])("a correction with { %s } gives %j", async (fields, expected) => {
  const { findings } = await checkChange(root, { "accession.yml": correction(fields) });
  expect(findings.map(({ level, rule }) => `${level} ${rule}`)).toEqual(expected);
  for (const found of findings) expect(found).toMatchObject({ file: "accession.yml", line: 4 });
  expect(JSON.stringify(findings)).not.toContain("k8Jw2mQz7");
});

test("a correction must name a published release", async () => {
  const { findings } = await checkChange(root, { "accession.yml": correction("Title: Leaves", "leaf@2.0.0") });
  expect(findings).toMatchObject([{ message: expect.stringContaining("is not a published release") }]);
});

test("a faulty correction waits, and keeps no yank back", async () => {
  const settings = `${correction("License: GPL-3.0-only")}yanked: { stem@1.0.0: Is wrong. }`;
  const { changes } = await publishFolder(write(copy(root), { "accession.yml": settings }));
  expect(changes).toMatchObject({ yanks: [{ name: "stem" }], corrections: undefined });
});

test("a recorded correction passes a later policy", async () => {
  const settings = correction("License: GPL-3.0-only");
  const registry = write(copy(root), { "accession.yml": settings.replace(POLICY, "") });
  await publishFolder(registry);
  expect((await publishFolder(write(registry, { "accession.yml": settings }))).report.findings).toEqual([]);
});

const titled = { [`${AT}/package.yml`]: `${PACKAGE}Title: Leaves\n` };

test.each([
  ["a data file too", { ...titled, [`${AT}/a.txt`]: "b" }],
  ["another field too", { [`${AT}/package.yml`]: `${PACKAGE}Title: Leaves\nReleaseNotes: New.` }],
  ["a field away", { [`${AT}/package.yml`]: PACKAGE.replace("License: MIT\n", "") }],
  ["only a comment", { [`${AT}/package.yml`]: `${PACKAGE}# Checked.` }],
  ["code too", { [pathOf("stem@1.0.0")]: `${script("stem@1.0.0", { extra: "Tags: [{ Name: a }]" })}print(2)\n` }],
])("no correction is offered for editing %s", async (_, files) => {
  expect((await checkChange(root, files)).findings).toMatchObject([{ rule: "immutable", paste: undefined }]);
});

test("the offered correction keeps what an earlier one said", async () => {
  const report = await checkChange(root, { ...titled, "accession.yml": correction("DOI: 10.5072/a") });
  expect(report.findings[0].hint).toContain("in place of its entry");
  expect(reportMarkdown(report)).toContain(
    '```yaml\n  "leaf@1.0.0":\n    reason: "Was wrong. Corrects Title."\n    DOI: "10.5072/a"\n    Title: "Leaves"\n```',
  );
});

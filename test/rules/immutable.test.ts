import { brief, checkFolder, onlyFinding, publishFolder } from "../support/checking.js";
import { contents, folder, write } from "../support/folders.js";
import { pathOf, script, staged } from "../support/scripts.js";
const LATER = "2026-06-07T08:09:10+00:00";

async function published(files) {
  const root = folder(files);
  await publishFolder(root);
  return root;
}

test.each([
  ["code", (text) => text.replace("print(1)", "print(2)"), "12:7"],
  ["Publish", (text) => text.replace("Publish: true", "Publish: false"), "9:10"],
  ["a final newline", (text) => text.trimEnd(), "12:9"],
  ["frontmatter that no longer parses", (text) => text.replace("---", "--"), "2:3"],
])("changing %s is immutable, and nothing is written", async (_, change, place) => {
  const root = await published({ ...staged("leaf@1.0.0"), ...staged("leaf@1.0.1", { publish: false }) });
  write(root, { [pathOf("leaf@1.0.0")]: change(script()), ...staged("stem@1.0.0") });
  const before = contents(root);
  const { report } = await publishFolder(root);
  expect(brief(report)).toEqual([`error immutable ${place}`]);
  expect(onlyFinding(report)).toContain("`leaf@1.0.2.py`");
  expect(contents(root)).toEqual(before);
});

test("replacing a published script by one in the other language is immutable", async () => {
  const root = await published(staged("leaf@1.0.0"));
  write(root, { [pathOf("leaf@1.0.0")]: null, ...staged("leaf@1.0.0", { extension: "fsx" }) });
  expect(brief(await checkFolder(root))).toEqual(["error immutable 1:1"]);
});

test("other line ends are no change", async () => {
  const root = await published(staged("leaf@1.0.0"));
  const { report, files } = await publishFolder(
    write(root, { [pathOf("leaf@1.0.0")]: `\ufeff${script().replaceAll("\n", "\r\n")}` }),
    LATER,
  );
  expect({ status: report.status, files }).toEqual({ status: "pass", files: [] });
});

test("what is published passes whatever the rules have since become", async () => {
  const root = await published(staged("leaf@1.0.0", { extra: "Funding: none" }));
  expect((await checkFolder(write(root, { "accession.yml": "rules: { unknown-field: error }" }))).findings).toEqual([]);
});

import { plainData } from "../../src/kinds/formats/plain-data/kind.js";
import { bytesOf } from "../../src/model/tree.js";
import { kindNamed, newDataPackage } from "../../src/scaffold/data-package.js";
import { brief, checkScript } from "../support/checking.js";
import { checkPackage, lines } from "../support/data.js";
import { script } from "../support/scripts.js";

test.each([
  [true, ["warning placeholder 7:10", "warning placeholder 8:14"]],
  [false, []],
])("a template's texts with Publish: %s", async (publish, expected) => {
  const text = script("leaf@1.0.0", { publish })
    .replace("Checks leaves.", "Say in one sentence what this package checks.")
    .replace("Counts the leaves of each sample.", "Say here what an ARC needs in order to pass.");
  expect(brief(await checkScript(text))).toEqual(expected);
});

const placeholders = (result) => lines(result).filter((line) => line.startsWith("warning placeholder"));

/** What `accession new` writes for a kind, with `Publish: true` and whatever `change` does to its `package.yml`. */
async function checkTemplate(kind, change = (text) => text) {
  const written = await newDataPackage(kind, { name: "leaf", version: "1.0.0" }, new Date(0));
  const files = Object.fromEntries(
    await Promise.all(written.map(async ({ path, content }) => [path, String(await bytesOf(content))])),
  );
  return checkPackage({
    ...files,
    "package.yml": change(files["package.yml"].replace("Publish: false", "Publish: true")),
  });
}

test("each line of package.yml that is only uncommented is found, and so is each file that is unchanged", async () => {
  const result = await checkTemplate(plainData, (text) => text.replace(/^# (?!Set|.*ORCID)/gm, ""));
  expect(
    placeholders(result)
      .map((line) => /placeholder (.*?) (is )?still/.exec(line)[1])
      .sort(),
  ).toEqual([
    "README.md This file",
    "data.csv This file",
    "package.yml:11 The author's name",
    "package.yml:4 The summary",
    "package.yml:5 The title",
    "package.yml:8 The author's name",
    "package.yml:9 The e-mail address",
  ]);
});

test.each([
  ["ro-crate", "title"],
  ["rde", "identifier"],
  ["microdata", "tag"],
  ["spatialpack", "summary"],
  ["spatialpack", "description"],
])("the template of %s is found by its %s", async (id, noun) => {
  expect(placeholders(await checkTemplate(kindNamed(id))).join()).toContain(`The ${noun} is still`);
});

test.each([
  ["datapm", "README.md"],
  ["ro-crate", "data.csv"],
  ["croissant", "data.csv"],
  ["biobrick", "brick/example.csv"],
  ["faang", "entities.tsv"],
])("the template of %s is found by its %s", async (id, path) => {
  expect(placeholders(await checkTemplate(kindNamed(id))).join()).toContain(`${path} This file still`);
});

test("a script's example tag is found", async () => {
  const fields = "Tags:\n  - Name: your-topic\nPublish:";
  const { findings } = await checkScript(script("leaf@1.0.0", { publish: true }).replace("Publish:", fields));
  expect(findings.map(({ hint }) => hint)).toEqual(["Write your own `Tags[0].Name`."]);
});

test("one's own texts and files are not, even under the template's names", async () => {
  const settings = "Publish: true\nSummary: Leaf areas.\nTitle: Your leaves\nAuthors: [{ FullName: Example Lab }]\n";
  const files = { "package.yml": settings, "README.md": "# leaf\n", "data.csv": "sample,value\nnorth,1\n" };
  expect(placeholders(await checkPackage(files))).toEqual([]);
});

test("the author from a hint, pasted into a script, is found", async () => {
  const text = script("leaf@1.0.0", { extra: "Authors: [{ FullName: Your Name }]\n" });
  expect(placeholders(await checkScript(text))).toEqual([expect.stringContaining("The author's name is still")]);
});

import { XMLParser, XMLValidator } from "fast-xml-parser";
import MarkdownIt from "markdown-it";
import { RULES } from "../../src/rules/rules.js";
import { accession, start, succeed } from "../support/cli.js";
import { contents, folder, PROJECT, read, write } from "../support/folders.js";
import { expectValid } from "../support/schemas.js";
import { pathOf, script, staged } from "../support/scripts.js";
import { HOSTILE } from "../support/showcase.js";

const root = folder({
  ...staged("leaf@1.0.0"),
  ...staged("stem@1.0.0+a", { extension: "fsx", extra: `${JSON.stringify(`\`${HOSTILE}`)}: 1` }),
  [pathOf("twig@1.0.0")]: script("twig@1.0.0").replace("true", "maybe"),
});
const report = async (format, ...more) => (await accession(root, ["check", "--format", format, ...more])).stdout;

test("JSON meets its schema", async () => {
  const value = JSON.parse(await report("json"));
  expectValid("report", value);
  expect(value.findings).toHaveLength(2);
});

test("Markdown renders a package's text as text", async () => {
  const html = new MarkdownIt({ html: true }).render(await report("markdown"));
  expect(html).toContain("&lt;img src=x");
  expect([...new Set(html.match(/<\w+/g))].sort()).toEqual([
    "<br",
    "<code",
    "<h2",
    "<h3",
    "<li",
    "<p",
    "<strong",
    "<ul",
  ]);
});

test("SARIF has a located result for each finding, and links each rule to its section of the docs", async () => {
  const {
    version,
    runs: [{ results, tool }],
  } = JSON.parse(await report("sarif"));
  const at = (uri, startLine) => [{ physicalLocation: { artifactLocation: { uri }, region: { startLine } } }];
  expect({ version, results }).toMatchObject({
    version: "2.1.0",
    results: [
      { ruleId: "schema", level: "error", locations: at(pathOf("twig@1.0.0"), 9) },
      { level: "warning", locations: at("staging-area/stem/stem@1.0.0%2Ba.fsx", 11) },
    ],
  });
  expect(results[1].message.text).not.toContain("](");
  for (const { ruleId, ruleIndex } of results) expect(tool.driver.rules[ruleIndex].id).toBe(ruleId);
  for (const { helpUri } of tool.driver.rules)
    expect(read(PROJECT, "docs/rules.md")).toContain(`\n## ${helpUri.split("#")[1]}\n`);
});

test("JUnit fails a case for each error, and for warnings when strict", async () => {
  const suite = (xml) =>
    new XMLParser({ ignoreAttributes: false, attributeNamePrefix: "" }).parse(xml).testsuites.testsuite;
  const xml = await report("junit");
  expect(XMLValidator.validate(xml)).toBe(true);
  expect(suite(xml)).toMatchObject({
    tests: "3",
    failures: "1",
    testcase: [
      { "system-out": expect.stringContaining("<img") },
      { failure: { type: "schema" } },
      { name: "leaf@1.0.0.py" },
    ],
  });
  expect(suite(await report("junit", "--strict")).failures).toBe("2");
});

test("--output writes the format to a file while the text shows", async () => {
  expect(await report("sarif", "--output", "out/report")).toBe(await report("text"));
  expect(read(root, "out/report")).toBe(await report("sarif"));
});

test("rules explains a rule, and the generated docs agree with the product", async () => {
  expect(await succeed(root, "rules immutable")).toContain(RULES.get("immutable").why);
  expect((await accession(root, "rules imutable")).stderr).toContain("Did you mean `immutable`");
  expect(await start(process.execPath, ["scripts/docs.js", "--check"], { cwd: PROJECT }).done).toMatchObject({
    status: 0,
    stdout: "",
  });
});

describe("--fix", () => {
  const loose = script("leaf@1.0.0", {
    extra:
      "# Kept.\ntags:\n  - plants # kept too\n  - 'a: b'\nAuthors: [Example Author]\nreleaseNotes:\n- First\n- Fixed: names",
    code: "publish = 'ü'\n",
  }).replace("Publish", "publish");
  const strict = script("leaf@1.0.0", {
    extra:
      "# Kept.\nTags:\n  - Name: plants # kept too\n  - Name: 'a: b'\nAuthors: [{ FullName: Example Author }]\nReleaseNotes: |\n  - First\n  - Fixed: names",
    code: "publish = 'ü'\n",
  });

  test.each([
    ["\n", "utf8"],
    ["\r\n", "utf16le"],
  ])("repairs loose forms and the encoding, and keeps comments and the line end %j", async (end, encoding) => {
    const staging = folder({ [pathOf("leaf@1.0.0")]: Buffer.from(`\ufeff${loose.replaceAll("\n", end)}`, encoding) });
    expect(await succeed(staging, "check --fix")).toContain("1 warning");
    expect(read(staging, pathOf("leaf@1.0.0"))).toBe(strict.replaceAll("\n", end));
  });

  test("leaves alone what is published, and what it cannot repair safely", async () => {
    const staging = folder({ [pathOf("leaf@1.0.0")]: `\ufeff${loose}` });
    await succeed(staging, "publish");
    write(staging, {
      ...staged("stem@1.0.0", { extra: "ReleaseNotes:\n  - First # why" }),
      ...staged("twig@1.0.0", { extra: "Tags:\n  - two\n    lines" }),
    });
    const before = contents(staging);
    expect(await succeed(staging, "check --fix")).toContain("3 warnings");
    expect(contents(staging)).toEqual(before);
  });
});

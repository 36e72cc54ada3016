import { readYaml } from "../../src/document/yaml-document.js";
import { checkFiles, checkScript, onlyFinding } from "../support/checking.js";
import { checkPackage } from "../support/data.js";
import { fields, wrap } from "../support/scripts.js";

const read = (text) => readYaml("a.yml", Buffer.from(text), []).value;

function faultIn(text) {
  try {
    return read(text);
  } catch (error) {
    return error.finding;
  }
}

describe("a pasted Markdown fence", () => {
  const FENCE = /Markdown code fence.* Delete this line/;

  test.each([
    ["```\na: b\n```\n", 1],
    ["```yml\na: b\n```\n", 1],
    ["# A comment\n\n  ``` yaml\n  a: b\n", 3],
    ["~~~yaml\na: b\n~~~\n", 1],
    ["a: b\n```", 2],
    ["a: b\n```yaml\nc: d\n```\n", 2],
    ["a:\n  - b: c\n```\n", 3],
    ["a:\n```yaml\n  - b: c\n```\n", 2],
    ["a:\n  ```yaml\n  - b: c\n  ```\n", 2],
    ['a: "b"\n```\n', 2],
    ["a: |\n  ```\n  b\n  ```\n```\n", 5],
  ])("is named in %j", (text, line) => {
    const fault = faultIn(text);
    expect(`${fault.message} ${fault.hint}`).toMatch(FENCE);
    expect(fault.line).toBe(line);
  });

  test("is named in frontmatter, package.yml and accession.yml", async () => {
    const fenced = (yaml) => `\`\`\`yml\n${yaml}\n\`\`\``;
    expect(onlyFinding(await checkScript(wrap(fenced(fields()))))).toMatch(FENCE);
    expect(onlyFinding(await checkPackage({ "package.yml": fenced("Summary: Ponds."), "a.txt": "a" }))).toMatch(FENCE);
    expect(onlyFinding(await checkFiles({ "accession.yml": fenced("title: Ponds") }).catch((error) => error))).toMatch(
      FENCE,
    );
  });

  test("is not blamed where it is part of a text", () => {
    expect(faultIn("a: |\n  ```\n  b\n  ```\nc:d\ne: f\n")).toMatchObject({
      line: 5,
      message: expect.stringMatching(/neither/),
    });
  });
});

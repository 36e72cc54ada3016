import { readYaml } from "../../../src/document/yaml/document.js";
import { checkFiles, checkScript, onlyFinding } from "../../support/checking.js";
import { checkPackage } from "../../support/data.js";
import { fields, wrap } from "../../support/scripts.js";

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

describe("a colon in a value", () => {
  test.each([
    ["Summary: Checks one thing: that it is.", { Summary: "Checks one thing: that it is." }],
    ["Summary: Checks these:", { Summary: "Checks these:" }],
    ["Summary: Fixed: sample #1  # a comment", { Summary: "Fixed: sample #1" }],
    ['Summary: Says: "it\'s in C:\\data"', { Summary: 'Says: "it\'s in C:\\data"' }],
    ['Summary: "Ponds": a survey', { Summary: '"Ponds": a survey' }],
    ["- Name: Ponds: north", [{ Name: "Ponds: north" }]],
  ])("%j is shown as it should be typed", (line, meant) => {
    const { message, hint } = faultIn(`${line}\n`);
    expect(message).toMatch(/^This value holds a colon/);
    expect(read(/`(.*)`/.exec(hint)[1])).toEqual(meant);
  });

  test.each(["a: b: c\n  and more\n", "a: b: `c`\n", `a: b: ${"c".repeat(300)}\n`])(
    "%j is sent to a text block",
    (text) => {
      expect(faultIn(text).hint).toContain("`a: |`");
    },
  );

  test("the next item's keys are not taken for more of the value", () => {
    expect(faultIn("- a: b: c\n  d: e\n").hint).toContain('`- a: "b: c"`');
  });

  test("is not claimed of a line that has none", () => {
    expect(faultIn("- a: b\n    c d: e\n").message).toMatch(/a line below it/);
  });
});

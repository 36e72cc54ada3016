import fc from "fast-check";
import { readFrontmatter } from "../../../src/index.js";
import { newScript } from "../../../src/scaffold/script.js";
import { FRONTMATTER } from "../../../src/site/pages/registry/guides.js";
import { fieldsOf, readByCodecs } from "../../support/avpr-parser.js";
import { contents, PROJECT, read } from "../../support/folders.js";
import { fields } from "../../support/scripts.js";
import { typedScript } from "../../support/typed-frontmatter.js";

function expectReadAlike(script, extension) {
  const { findings, metadata } = readFrontmatter(script, `leaf.${extension}`);
  expect(findings).toEqual([]);
  expect(readByCodecs(script, extension)).toEqual(fieldsOf(metadata));
}

test("a script with no finding is read by AVPR's codecs, with the same fields", () => {
  let clean = 0;
  fc.assert(
    fc.property(typedScript, ({ script, extension }) => {
      if (readFrontmatter(script, `leaf.${extension}`).findings.length > 0) return;
      clean++;
      expectReadAlike(script, extension);
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(clean).toBeGreaterThan(200);
});

describe("what we show to authors has no finding, and AVPR's codecs read it", () => {
  test.each(["leaf", "2025", "null"])("the templates, for the name %s", (name) => {
    expectReadAlike(newScript({ name, version: "1.0.0" }, "Python"), "py");
    expectReadAlike(newScript({ name, version: "1.0.0" }, "arcexpect"), "py");
    expectReadAlike(newScript({ name, version: "1.0.0" }, "FSharp"), "fsx");
  });

  test("the site's snippet", () => {
    expectReadAlike(FRONTMATTER, "py");
  });

  test("the preview that this repository stages", () => {
    expectReadAlike(read(PROJECT, "staging-area/arc-file-names/arc-file-names@0.1.0.py"), "py");
  });

  test("the examples in the docs", () => {
    const docs = [read(PROJECT, "README.md"), ...Object.values(contents(PROJECT, "docs"))].join("\n");
    const examples = [...docs.matchAll(/^```(python|fsharp)\n(.*\n---\n[^]*?)^```/gm)];
    expect(examples).not.toEqual([]);
    for (const [, language, script] of examples) expectReadAlike(script, language === "python" ? "py" : "fsx");
  });

  test("the wrappers in the docs", () => {
    const rows = [
      ...read(PROJECT, "docs/writing-a-package.md").matchAll(/^\| (Python|F#) +\| (.*?) +\| `(.*)` +\|$/gm),
    ];
    expect(rows).toHaveLength(3);
    for (const [, language, openers, closer] of rows) {
      for (const [, opener] of openers.matchAll(/`(.*?)`/g)) {
        expectReadAlike(`${opener}\n---\n${fields()}\n---\n${closer}`, language === "Python" ? "py" : "fsx");
      }
    }
  });

  test.each([
    ["py", '"""'],
    ["fsx", '*)"""'],
  ])("the wrapper in the hint for a .%s file without one", (extension, closer) => {
    const [, opener] = /`(.*?)`/.exec(readFrontmatter("", `leaf.${extension}`).findings[0].hint);
    expectReadAlike(`${opener}\n---\n${fields()}\n---\n${closer}`, extension);
  });
});

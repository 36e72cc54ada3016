import fc from "fast-check";
import { stringify } from "yaml";
import { bytesOf } from "../../../src/model/tree.js";
import { brief, checkFiles, checkScript, onlyFinding } from "../../support/checking.js";
import { EVERY_FIELD, fields, SCHEMA_LINE, script, staged, wrap, WRAPPERS } from "../../support/scripts.js";

const CLEAN = script("leaf@1.0.0", { extra: EVERY_FIELD, code: 'print("Blätter")\n' });
const withLines = (extra) => script("leaf@1.0.0", { extra });
const METADATA = {
  Name: "leaf",
  MajorVersion: 1,
  MinorVersion: 0,
  PatchVersion: 0,
  Summary: "Checks leaves.",
  Description: "Counts the leaves of each sample.",
  Publish: true,
  Authors: [
    {
      FullName: "Example Author",
      Email: "author@example.org",
      Affiliation: "Example Institute",
      AffiliationLink: "http://example.org/institute",
    },
  ],
  Tags: [{ Name: "plants" }, { Name: "leaf", TermSourceREF: "PO", TermAccessionNumber: "PO:0025034" }],
  ReleaseNotes: "- First\n- Second\n",
  CQCHookEndpoint: "https://hooks.example.org/cqc",
  Inputs: [
    {
      id: "fewest",
      type: "int?",
      label: "Fewest leaves",
      doc: "Samples with fewer fail.",
      inputBinding: { prefix: "--fewest", position: 2 },
    },
  ],
  ProgrammingLanguage: "Python",
};

test.each(Object.entries(WRAPPERS))("reads every field in the wrapper %s", async (wrapper, { extension }) => {
  const result = await checkScript(wrap(`${fields()}\n${EVERY_FIELD}`, "", wrapper), extension);
  expect(result.findings).toEqual([]);
  expect(result.record.metadata).toEqual({
    ...METADATA,
    ProgrammingLanguage: extension === "py" ? "Python" : "FSharp",
  });
});

describe("a file as people save it is published as the clean file", () => {
  test.each([
    ["a byte-order mark", `\ufeff${CLEAN}`],
    ["CRLF", CLEAN.replaceAll("\n", "\r\n")],
    ["CR", CLEAN.replaceAll("\n", "\r")],
    [
      "mixed line ends",
      CLEAN.replace(/\n(?=M)/g, "\r\n")
        .replace(/\n(?=print)/, "\u2028")
        .replace(/\n$/, "\f"),
    ],
    ["UTF-16 LE", Buffer.from(`\ufeff${CLEAN}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(CLEAN, "utf16le")],
  ])("%s", async (_, content) => {
    const result = await checkScript(content);
    expect(result.findings).toEqual([]);
    expect(result.record.metadata).toEqual(METADATA);
    expect(String(await bytesOf(result.files[0].content))).toBe(CLEAN);
  });
});

describe("a file as people type it reads as the clean file", () => {
  test.each([
    [
      "spaces after fences",
      CLEAN.replace(/(---|""")$/gm, "$1 \t"),
      ["1:23", "2:4", "33:4"].map((place) => `warning loose-form ${place}`),
    ],
    ["blank lines first", `\n\n${CLEAN}`, ["notice loose-form 1:1"]],
    ["no final newline", CLEAN.trimEnd(), []],
    ["Publish: yes", CLEAN.replace("Publish: true", "Publish: yes"), ["warning loose-form 9:10"]],
    ["a quoted number", CLEAN.replace("MajorVersion: 1", 'MajorVersion: "1"'), []],
    ["an empty optional key", CLEAN.replace("Tags:", "PreReleaseVersionSuffix:\nTags:"), ["warning loose-form 15:1"]],
    ["an empty quoted key", CLEAN.replace("Tags:", 'BuildMetadataVersionSuffix: ""\nTags:'), []],
    ["publish: true", CLEAN.replace("Publish:", "publish:"), ["warning loose-form 9:1"]],
    ["a nested key in lower case", CLEAN.replace("Email", "email"), ["warning loose-form 12:5"]],
    ["a plain tag", CLEAN.replace("- Name: plants", "- plants"), ["warning loose-form 16:5"]],
    ["release notes as a list", CLEAN.replace("ReleaseNotes: |", "ReleaseNotes:"), ["warning loose-form 20:1"]],
  ])("%s", async (_, content, findings) => {
    const result = await checkScript(content);
    expect(brief(result)).toEqual(findings);
    expect(result.record.metadata).toEqual(METADATA);
  });
});

test.each(["1.10", "007", "no", "1e3", "2026-01-01"])("the text %s stays as it was typed", async (text) => {
  expect((await checkScript(withLines(`ReleaseNotes: ${text}`))).record.metadata.ReleaseNotes).toBe(text);
});

test("a summary may hold line breaks, and authors and tags may be absent", async () => {
  const result = await checkScript(script().replace("Summary: Checks leaves.", "Summary: |\n  Checks\n  leaves."));
  expect(result.status).toBe("pass");
  expect(result.record.metadata.Summary).toBe("Checks\nleaves.\n");
});

test("an unknown key is a warning and is kept, whatever its name", async () => {
  const result = await checkScript(withLines("Funding: 1.10\n__proto__: { Publish: false }\nconstructor: 3"));
  expect(brief(result)).toEqual([10, 11, 12].map((line) => `warning unknown-field ${line}:1`));
  expect(JSON.stringify(result.record.metadata)).toContain(
    '"Funding":"1.10","__proto__":{"Publish":false},"constructor":3',
  );
});

describe("one mistake gives one error, with its place and cause", () => {
  const input = (id, prefix, type = "int") => `  - { id: ${id}, type: ${type}, inputBinding: { prefix: ${prefix} } }`;
  const withInputs = (...inputs) => withLines(`Inputs:\n${inputs.join("\n")}\n${SCHEMA_LINE}`);
  const aliases = Array.from(
    { length: 9 },
    (_, n) =>
      `a${n}: &a${n} [${Array(9)
        .fill(n ? `*a${n - 1}` : "x")
        .join(",")}]`,
  );
  test.each([
    [
      "Windows-1252",
      Buffer.from(script().replace("leaves.", "Blätter."), "latin1"),
      "encoding 7:19",
      /0xE4.*Windows-1252.*UTF-8/,
    ],
    ["a binary file", Buffer.from([80, 75, 3, 4, 0, 0]), "encoding 1:5", /zero bytes/],
    ["no frontmatter", "print(1)\n", "frontmatter 1:1", /no frontmatter/],
    ["an empty file", "", "frontmatter 1:1", /no frontmatter/],
    ["text above", `#!/usr/bin/env python3\n${script()}`, "frontmatter 1:1", /text above.*line 2/],
    ["no wrapper", `---\n${fields()}\n---\n`, "frontmatter 1:1", /wrappers/],
    ["the other language's wrapper", wrap(fields(), "", "F# comment"), "frontmatter 1:1", /F#.*Python/],
    ["no closing fence", script().replace('---\n"""', '"""'), "frontmatter 2:1", /no closing/],
    ["no closing wrapper", script().replace('---\n"""', "---"), "frontmatter 10:1", /not followed by/],
    ["a wrapper that closes early", withLines('ReleaseNotes: a """ b'), "frontmatter 10:17", /closes here/],
    ["a repeated key", withLines("Summary: Again."), "frontmatter 10:1", /"Summary" is repeated.*line 7/],
    ["a key repeated in another case", withLines("publish: false"), "schema 10:1", /Publish is repeated/],
    ["a tab", withLines("Tags:\n\t- Name: a"), "frontmatter 11:1", /tab.*spaces/],
    ["a colon in a value", withLines("ReleaseNotes: Fixed: names"), "frontmatter 10:15", /colon.*quotes/],
    ["a star before a value", withLines("ReleaseNotes: *new*"), "frontmatter 10:15", /quotes/],
    ["a pasted line separator", withLines("ReleaseNotes: one\u2028two"), "frontmatter 10:18", /invisible/],
    ["half a character", withLines('ReleaseNotes: "a\\ud800"'), "frontmatter 10:15", /half a character/],
    ["a key indented by one space", withLines("# Note.\n Tags:\n  - Name: a"), "frontmatter 11:2", /is indented/],
    ["a key after a value, indented", withLines(" Tags: []"), "frontmatter 10:2", /is indented/],
    ["text that is not indented", withLines("ReleaseNotes: |\nFirst release"), "frontmatter 11:1", /indent it/],
    ["curly quotes", script().replace('"""', "“““"), "frontmatter 1:1", /typographic/],
    ["a dash for a fence", script().replace("---", "—"), "frontmatter 2:1", /typographic/],
    [
      "one Version field",
      script().replace(/Major[^]*PatchVersion: 0/, "Version: 1.0.0"),
      "schema 4:1",
      /`MajorVersion: 1`, `MinorVersion: 0` and `PatchVersion: 0`/,
    ],
    ["a flood of imports", script() + "from . import a\n".repeat(1001), "limit", /1,000 directives/],
    ["a near-miss key", script().replace("Summary", "Sumary"), "unknown-field 7:1", /`Summary:`/],
    ["swapped letters", script().replace("Name", "Nmae"), "unknown-field 3:1", /`Name:`/],
    ["Name for FullName", withLines("Authors:\n  - Name: Example Author"), "unknown-field 11:5", /`FullName:`/],
    ["an unknown key under $schema", withLines(`${SCHEMA_LINE}\nFunding: none`), "unknown-field 11:1", /"Funding"/],
    ["a missing field", script().replace(/Summary.*\n/, ""), "schema 3:1", /Summary is missing.*`Summary: /],
    ["an empty Description", script().replace(/Description.*/, "Description:"), "schema 8:1", /Description is empty/],
    [
      "an author without a name",
      withLines("Authors:\n  - Email: a@example.org"),
      "schema 11:5",
      /Authors\[0\].FullName is missing/,
    ],
    [
      "a word for a number",
      script().replace("MinorVersion: 0", "MinorVersion: one"),
      "schema 5:15",
      /is "one"; expected a whole number.*`MinorVersion: 1`/,
    ],
    [
      "a number past 32 bits",
      script().replace("MinorVersion: 0", "MinorVersion: 2147483648"),
      "schema 5:15",
      /at most 2147483647/,
    ],
    ["Publish: maybe", script().replace("true", "maybe"), "schema 9:10", /"maybe"; expected true or false/],
    [
      "a long summary",
      script().replace("Checks leaves.", "leaf ".repeat(51)),
      "schema 7:10",
      /51 words.*at most 50 words/,
    ],
    ["tags on one line", withLines("Tags: a, b"), "schema 10:7", /expected a list.*Tags: \[\{ Name: /],
    ["a script as a link", withLines("CQCHookEndpoint: javascript:alert(1)"), "schema 10:18", /https:\/\//],
    ["a backslash that Python refuses", withLines("ReleaseNotes: Reads C:\\Users"), "compile 10:23", /would not start/],
    ["a foreign $schema", withLines("$schema: https://w3id.org/arc/schema/other/1.0.0"), "schema 10:10", /AVPR's/],
    ["the wrong language", withLines("ProgrammingLanguage: FSharp"), "schema 10:22", /expected "Python"/],
    ["a reserved prefix", withInputs(input("a", "-i")), "schema 11:49", /arc-validate uses/],
    ["an unknown input type", withInputs(input("a", "--a", "strng")), "schema 11:20", /Did you mean `string`/],
    ["a repeated input id", withInputs(input("a", "--a"), input("a", "--b")), "schema 12:11", /Inputs\[1\].id/],
    ["a repeated prefix", withInputs(input("a", "--a"), input("b", "--a")), "schema 12:49", /prefix/],
    ["another name", script("stem@1.0.0"), "name-mismatch 3:7", /"stem".*"leaf".*`Name: leaf`/],
    ["another version", script("leaf@1.2.0"), "version-mismatch 5:15", /1\.2\.0.*1\.0\.0.*`MinorVersion: 0`/],
    ["a suffix that the file lacks", script("leaf@1.0.0-rc.1"), "version-mismatch 10:26", /leaf@1\.0\.0-rc\.1\.py/],
    ["a script past the limit", script() + "#".repeat(5_000_000), "limit", /5 MB/],
    ["frontmatter past the limit", withLines(`ReleaseNotes: ${"x".repeat(256_000)}`), "limit 3:1", /256 kB/],
    ["deep nesting", withLines(`X: ${"[".repeat(100_000)}`), "limit 10:69", /64 levels/],
    ["an alias bomb", withLines(aliases.join("\n")), "limit 15:10", /aliases/],
  ])("%s", async (_, content, expected, cause) => {
    const result = await checkScript(content);
    expect(brief(result)).toEqual([`error ${expected}`]);
    expect(onlyFinding(result)).toMatch(cause);
    expect(result.pending).toEqual([]);
  });
});

test("all mistakes come in one run", async () => {
  const content = script("stem@2.0.0", { extra: "Authors: 3", code: "from . import roots\n" });
  expect(brief(await checkScript(content))).toEqual([
    "error name-mismatch 3:7",
    "error version-mismatch 4:15",
    "error schema 10:10",
    "error not-self-contained 13:1",
  ]);
});

describe("properties", () => {
  const text = fc
    .string({ unit: "grapheme", minLength: 1, maxLength: 30 })
    .filter((value) => value.trim() !== "" && !/"|\ufeff/.test(value));

  test("any text survives any wrapper, line end and encoding", async () => {
    const saved = fc.record({ end: fc.constantFrom("\n", "\r\n", "\r"), encoding: fc.constantFrom("utf8", "utf16le") });
    const wrapper = fc.constantFrom("F# binding", "Python string", "Python binding");
    await fc.assert(
      fc.asyncProperty(
        fc.array(text, { minLength: 1, maxLength: 3 }),
        text,
        wrapper,
        saved,
        async (lines, tag, name, { end, encoding }) => {
          const extra = { ReleaseNotes: lines.join("\n"), Tags: [{ Name: tag }] };
          const content = wrap(`${fields()}\n${stringify(extra, { singleQuote: true })}`, "", name);
          const result = await checkScript(
            Buffer.from(`\ufeff${content.replaceAll("\n", end)}`, encoding),
            WRAPPERS[name].extension,
          );
          expect(result.record.metadata).toMatchObject(extra);
        },
      ),
      { seed: 1, numRuns: 150 },
    );
  });

  test("a damaged script is read or refused at a place inside it, and never throws", async () => {
    const junk = fc.array(fc.constantFrom(..."\n\t :-[]{}&*!|>'\"#%@`?,", "---", "\n  "), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.nat(CLEAN.length), fc.nat(12), junk, async (at, cut, inserted) => {
        const content = CLEAN.slice(0, at) + inserted.join("") + CLEAN.slice(at + cut);
        const { status, findings, record } = await checkScript(content);
        expect(record === undefined).toBe(status === "fail");
        for (const { line, column, hint, message } of findings) {
          expect(column).toBeLessThanOrEqual(content.split("\n")[line - 1].length + 1);
          expect(hint).not.toBe("");
          expect(message).not.toMatch(/must (be (string|integer|array|object)|have required|match pattern)|undefined/);
        }
      }),
      { seed: 2, numRuns: 600 },
    );
  });
});

test.each(['ReleaseNotes: For 5" pots', "ReleaseNotes: Reads (*.csv)"])(
  "%s keeps an F# comment from ending",
  async (line) => {
    expect(brief(await checkScript(wrap(`${fields()}\n${line}`, "", "F# comment"), "fsx"))).toEqual([
      "error compile 12:1",
    ]);
    expect(brief(await checkScript(wrap(`${fields()}\n${line}`, "", "F# binding"), "fsx"))).toEqual([]);
  },
);

test.each(["1.0.0", "1.0.0-draft.1"])("$schema may be version %s of the identifier at w3id.org", async (version) => {
  const line = `$schema: https://w3id.org/arc/schema/validation-package-frontmatter/${version}`;
  expect(brief(await checkScript(CLEAN.replace(SCHEMA_LINE, line)))).toEqual([]);
});

test.each(["--arc-directory", "--out-directory"])("the prefix %s is a warning, and stays valid", async (prefix) => {
  const result = await checkScript(CLEAN.replace("--fewest", prefix));
  expect(brief(result)).toEqual(["warning loose-form 30:15"]);
  expect(result.record.metadata.Inputs[0].inputBinding.prefix).toBe(prefix);
});

test.each([
  ["1.0.0-rc-", ["error schema 10:26"]],
  ["1.0.0-rc+b-", ["error schema 11:29"]],
  ["1.0.0-rc-+b", []],
])("a version may not end in a hyphen: %s", async (version, expected) => {
  expect(brief(await checkFiles(staged(`leaf@${version}`)))).toEqual(expected);
});

test("License in a script is not said to go unread", async () => {
  const { findings, record } = await checkScript(script("leaf@1.0.0", { extra: "License: MIT" }));
  const { message, hint } = findings.find(({ rule }) => rule === "unknown-field");
  expect(record.metadata.License).toBe("MIT");
  expect(message + hint).toMatch(/would show it.*SPDX/);
});

import { planRepairs } from "../../../src/check/repair.js";
import { check } from "../../../src/check/check.js";
import { wholeSnapshot } from "../../../src/check/snapshot.js";
import { FolderTree } from "../../../src/files/folder-tree.js";
import { bytesOf } from "../../../src/model/tree.js";
import { fieldsOf, readByCodecs } from "../../support/avpr-parser.js";
import { brief, checkFiles, checkScript, onlyFinding } from "../../support/checking.js";
import { folder } from "../../support/folders.js";
import { EVERY_FIELD, pathOf, SCHEMA_LINE, script } from "../../support/scripts.js";

const CLEAN = script("leaf@1.0.0", { extension: "fsx", extra: "Tags:\n  - Name: plants", code: "" });
const adding = (lines) => CLEAN.replace("Tags:", `${lines}\nTags:`);
const indenting = (text) => text.replace(/(?<=\n---\n)[^]*?(?=^--- *$)/m, (yaml) => yaml.replace(/^(?=.)/gm, "  "));
const notes = (value) => adding(`ReleaseNotes: ${value}`);

const HANDS_OVER = "let metadata = Setup.Metadata(PACKAGE_METADATA)\n";
/** Code that has no parser, one that may be either, AVPRIndex, and one that is given the whole file. */
const CODES = [
  'printfn "%s" PACKAGE_METADATA\n',
  HANDS_OVER,
  `#r "nuget: ARCExpect, 5.0.1"\n${HANDS_OVER}`,
  "open ARCExpect\nlet package = Setup.ValidationPackageFromScript(__SOURCE_FILE__)\n",
];
const BOTH = "warning error error error";
const CODECS = "warning error warning error";
const WHOLE_FILE = "notice notice notice error";

async function fixed(content, extension = "fsx") {
  const snapshot = await wholeSnapshot(new FolderTree(folder({ [pathOf("leaf@1.0.0", extension)]: content })));
  const [write] = await planRepairs(snapshot, (await check(snapshot)).unpublished);
  return write === undefined ? content : String(await bytesOf(write.content));
}

describe.each([
  ["a space after the opener", CLEAN.replace("(*", "(* "), BOTH, /space after the opener/, CLEAN],
  ["a blank line after the opener", CLEAN.replace("(*", "(*\n"), BOTH, /blank line before the first/, CLEAN],
  ["a space after the closing fence", CLEAN.replace("---\n*)", "--- \n*)"), BOTH, /space after the closing/, CLEAN],
  ["a blank line before the closer", CLEAN.replace("*)", "\n*)"), BOTH, /blank line before `\*\)/, CLEAN],
  ["an indented closer", CLEAN.replace("*)", "  *)"), BOTH, /is indented/, CLEAN],
  ["a no-break space after the fence", CLEAN.replace("---", "---\u00a0"), BOTH, /no-break space/, CLEAN],
  ["blank lines first", `\n\n${CLEAN}`, WHOLE_FILE, /before the frontmatter/, CLEAN],
  ["a space after [<Literal>]", CLEAN.replace("]P", "] P"), WHOLE_FILE, /exactly `let \[<Literal>\]P/, CLEAN],
  ["a key in the wrong case", CLEAN.replace("Publish", "publish"), BOTH, /read as Publish/, CLEAN],
  ["a plain tag", CLEAN.replace("Name: plants", "plants"), BOTH, /plain text/, CLEAN],
  ["release notes as a list", adding("ReleaseNotes:\n  - First"), BOTH, /is a list/, notes("|\n  - First")],
  ["an empty suffix", adding("PreReleaseVersionSuffix:"), BOTH, /has no value/, CLEAN],
  ["an empty key of an item", CLEAN.replace("- Name", "- TermSourceREF: ~\n    Name"), CODECS, /has no value/, CLEAN],
  ["empty release notes", adding("ReleaseNotes:"), "warning warning warning warning", /has no value/, CLEAN],
  ["Publish: yes", CLEAN.replace("true", "yes"), CODECS, /`Publish: true`/, CLEAN],
  ["indented YAML", indenting(CLEAN), CODECS, /whole frontmatter is indented/, CLEAN],
  ["a # in a text", notes("It's for C#."), CODECS, /`#`/, notes("'It''s for C#.'")],
  ["a quotation after a comma", notes('Adds a, "b"'), CODECS, /quotation/, notes(`'Adds a, "b"'`)],
  ["a text that a # cuts short", notes("Fixes sample #1"), BOTH, /only "Fixes sample"/],
  ["comments", adding("# One.\n# Two."), CODECS, /comment/],
  ["an anchor", adding("ReleaseNotes: &a First.\nCQCHookEndpoint: https://example.org"), CODECS, /anchor/],
  ["quotes over two lines", notes('"a\n  b"'), CODECS, /spans lines/],
  ["a block with a step of four", notes("|\n  a\n      b"), CODECS, /steps of two/],
  ["a folded block with a blank line", notes(">\n  a\n\n  b"), CODECS, /folded/],
  ["an indented line below a heading", notes("|\n  # a\n    b\n  c"), CODECS, /below a `#` line/],
  ["a block that starts with spaces", notes("|\n  \n  a"), BOTH, /line of spaces/],
  ["a value below an item's first key", CLEAN.replace("plants", "\n      plants"), CODECS, /another key first/],
])("%s", (_, content, levels, cause, mended = content) => {
  test("is one finding, whose level depends on the script's own parser", async () => {
    const results = await Promise.all(CODES.map((code) => checkScript(content + code, "fsx")));
    for (const result of results) expect(onlyFinding(result)).toMatch(cause);
    const found = results.map(({ findings: [{ level, rule }] }) => [level, rule]);
    expect(found).toEqual(levels.split(" ").map((level) => [level, "loose-form"]));
  });

  test(mended === content ? "is left to its author" : "is mended", async () => {
    expect(await fixed(content)).toBe(mended);
  });
});

test("repairs that overlap are all made, with the line ends kept, and the codecs read the result", async () => {
  const loose = indenting(adding("releaseNotes:\n- First\nPreReleaseVersionSuffix:").replace("true", "on"));
  const mended = await fixed(`\n${loose.replace("---\n*)", "--- \n *)")}`.replaceAll("\n", "\r\n"));
  expect(mended).toBe(notes("|\n  - First").replaceAll("\n", "\r\n"));
  expect(readByCodecs(mended, "fsx")).toEqual(fieldsOf((await checkScript(loose, "fsx")).record.metadata));
});

describe("in Python", () => {
  const python = (code, extra = "") => script("leaf@1.0.0", { code, extra });

  test.each(['PACKAGE_METADATA="""', 'PACKAGE_METADATA = r"""'])("%s is a notice, and is mended", async (opener) => {
    const content = python("").replace(/.*/, opener);
    expect(brief(await checkScript(content))).toEqual(["notice loose-form 1:1"]);
    expect(await fixed(content, "py")).toBe(python(""));
  });

  test("the spacing of a PEP 723 block is an error, and is mended", async () => {
    const content = python("# /// script \n\n#dependencies = []\n# /// \n");
    expect(brief(await checkScript(content))).toEqual(["error not-self-contained 12:1"]);
    expect(await fixed(content, "py")).toBe(python("# /// script\n#\n# dependencies = []\n# ///\n"));
  });

  test("a raw string that holds a backslash stays raw", async () => {
    const content = python("", "ReleaseNotes: Reads C:\\Users").replace('"""', 'r"""');
    expect(await fixed(content, "py")).toBe(content);
  });

  test.each([
    ["from arcexpect import Setup\nSetup.metadata(PACKAGE_METADATA)", "error"],
    ["from arcexpect import Setup\nSetup.validation_package_from_script(__file__)", "error"],
    ["from arcexpect import Setup\n# Setup.metadata(PACKAGE_METADATA)", "warning"],
    ["print(PACKAGE_METADATA)  # as arcexpect does", "warning"],
  ])("an escape above %j has the level %s", async (code, level) => {
    expect(brief(await checkScript(python(code, 'ReleaseNotes: "a\\nb"')))).toEqual([`${level} loose-form 10:17`]);
  });
});

test("a call in an F# comment hands nothing over", async () => {
  const content = `${CLEAN.replace("true", "yes")}// ${HANDS_OVER}(* ${HANDS_OVER} *)`;
  expect(brief(await checkScript(content, "fsx"))).toEqual(["warning loose-form 9:10"]);
});

describe("keys that a parser does not know", () => {
  const levels = async (extra, files = {}) => {
    const contents = CODES.slice(0, 3).map((code) => script("leaf@1.0.0", { extension: "fsx", extra, code }));
    const results = await Promise.all(
      contents.map((text) => checkFiles({ ...files, [pathOf("leaf@1.0.0", "fsx")]: text })),
    );
    return results.map(({ findings }) => findings.map(({ level, rule }) => `${level} ${rule}`).join());
  };
  const ERROR = "error loose-form";

  test("an unknown key", async () => {
    expect(await levels("Funding: none")).toEqual(["warning unknown-field", ERROR, ERROR]);
  });

  test("Inputs without $schema", async () => {
    expect(await levels(EVERY_FIELD.replace(SCHEMA_LINE, ""))).toEqual(["warning loose-form", ERROR, ERROR]);
  });

  test("Inputs with $schema", async () => {
    expect(await levels(EVERY_FIELD)).toEqual(["", "", `${ERROR},${ERROR}`]);
  });
});

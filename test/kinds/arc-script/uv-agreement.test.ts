import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { applyEdits } from "../../../src/document/edits.js";
import { publishedBytes } from "../../../src/document/encoding.js";
import { SourceText } from "../../../src/document/source-text.js";
import { requirementsOf } from "../../../src/kinds/arc-script/script.js";
import { SETTINGS } from "../../../src/kinds/arc-script/uv-settings.js";
import { hasErrors } from "../../../src/model/finding.js";
import { describeWith, onPath } from "../../support/tools.js";

const RUNS = Number(process.env.ACCESSION_TEST_UV_RUNS ?? 40);
const uv = onPath("uv");

const oneOf = (...values) => fc.constantFrom(...values);
/** Mostly what is right, so that most cases have one mistake or none. */
const mostly = (right, wrong) =>
  fc.oneof({ arbitrary: oneOf(...right), weight: 9 }, { arbitrary: oneOf(...wrong), weight: 1 });
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const space = oneOf("", "", " ", "\t");

const clause = joined(
  mostly(["==", ">=", "<", "!=", "~=", "===", "<=", ">"], ["", "=", "=>", "^", "~", "<>"]),
  space,
  mostly(["1.0", "3.11.2", "2", "v1.2", "1!2.0", "01.2"], ["", "x", "1..2", "1.", "*", "1 2"]),
  mostly(
    ["", "", "", "", ".*", "rc1", "-1", ".post2", ".DEV0", "+cpu"],
    ["a1.*", ".dev0.*", ".x", "+", "-", "b.", " a==2"],
  ),
);
const range = fc.oneof(
  clause,
  joined(clause, mostly([",", " , "], [" ", ",,"]), clause),
  joined(clause, oneOf(",", " ")),
);
const operand = mostly(
  ["os_name", "python_version", "sys.platform", "extra", "'3.9'", '"a;b)"', "platform_release"],
  ["python", "3.9", "'open", "extras", "dependency_groups", "platform.system", ""],
);
const operator = mostly(["==", " >= ", "<", "~=", " in ", " not  in "], ["=", "===", "in", " in", "not in", " is "]);
const comparison = joined(operand, operator, operand);
const marker = fc.oneof(
  comparison,
  joined(mostly(["(", "( "], ["", "(("]), comparison, mostly([")", " )"], ["", "))"])),
  joined(
    comparison,
    mostly([" and ", " or "], ["and ", " or", " && ", " AND "]),
    oneOf("(os_name=='a')", "'a'==extra"),
  ),
);
const address = joined(
  oneOf("@", " @ "),
  mostly(["https://example.org/", "git+https://example.org/"], ["https://[/", "https://example.org:x/"]),
  oneOf(
    "a-1-py3-none-any.whl",
    "a.tar.gz",
    "a.zip#sha256=00",
    "a.tgz?b",
    "a.tar",
    "a.tar.bz2",
    "a.git",
    "a.git@v1",
    "a",
  ),
);
const requirement = joined(
  space,
  mostly(["leaf", "Leaf_2.x", "a"], ["", "-leaf", "leaf-", "blätter", "leaf stem"]),
  mostly(["", "", "[a]", " [ a , b-c ] ", "[]"], ["[a,]", "[a b]", "[a", "[a-]", "[,]", "[a][b]"]),
  fc.oneof(oneOf(""), range, range, joined(oneOf("(", " ( "), range, mostly([")"], ["", "))"])), address),
  fc.oneof(oneOf("", " "), joined(mostly(["; ", " ;"], [" ; ;"]), marker)),
);

const PROBE = 'dependencies = ["probe"]';
const block = (...lines) => ["# /// script", ...lines.map((line) => `# ${line}`), "# ///", ""].join("\n");

const spacedBlock = joined(
  oneOf("# /// script", "# /// script", "# /// script ", "#/// script", "  # /// script", "# ///\u00a0script\t"),
  oneOf("\n", "\n", "\n#\n", "\n\n", "\n  \n"),
  oneOf("# ", "# ", "#", "#\t", "  # ", "#   "),
  oneOf(`${PROBE}\n`),
  oneOf("# ///", "# ///", "# /// ", "#///", " # ///"),
  oneOf("", "\n", "\n# More.\n", "\n\nprint(1)\n"),
);
const placedBlock = joined(
  mostly(["", "x = 1\n", "# Words.\n", "# /// other\n# ///\n\n"], ['x = "# /// script"\n', "# /// scripts\n", "\f"]),
  fc.oneof(
    oneOf(block(PROBE), `"""\n${block(PROBE)}"""\n`, block(PROBE, 'a = """', "///", '"""')),
    oneOf(`# /// script\n# ${PROBE}\n`, `# /// script!\n# ${PROBE}\n# ///\n`, `# /// Script\n# ${PROBE}\n# ///\n`),
    oneOf(block(PROBE)),
    spacedBlock,
  ),
  oneOf(
    "",
    "",
    "\n# ///\n",
    "# ///\n",
    "# /// other\n# ///\n",
    "\n# /// other\n# ///\n",
    `\n${block()}`,
    block(),
    `\n"""\n${block()}"""\n`,
    '\n"""\n# /// script\n"""\n',
    '\nx = "# /// script"\n',
  ),
);
const withLineEnds = (texts) =>
  fc
    .tuple(oneOf("", "\ufeff"), texts, oneOf("\n", "\r\n", "\r"))
    .map(([mark, text, end]) => mark + text.replaceAll("\n", end));

const TEXT_VALUES = {
  "exclude-newer": "2025-01-01T00:00:00Z",
  "fork-strategy": "fewest",
  "index-strategy": "first-index",
  "keyring-provider": "disabled",
  "link-mode": "copy",
  prerelease: "allow",
  "python-downloads": "never",
  "python-preference": "system",
  "required-version": ">=0.1",
  resolution: "lowest",
  "torch-backend": "cpu",
  "cache-dir": "cache",
};
const valueOf = (type, key) =>
  ({ "true or false": "false", "a number": "1", "a list": "[]", "a table": "{}" })[type] ??
  JSON.stringify(TEXT_VALUES[key] ?? "https://example.org/");
const setting = fc
  .tuple(oneOf(...Object.values(SETTINGS).flat(), "dev-dependencies", "unheard-of"), oneOf(...Object.keys(SETTINGS)))
  .map(([key, type]) => `tool.uv.${key} = ${valueOf(type, key)}`);
const otherLine = oneOf(
  ...["other = 9007199254740993", "other = { a = 1, }", "other", "dependencies = []", "requires-python = 3.11"],
  ...["tool = 1", "tool = []", "tool.uv = 2025-01-01", "tool.other.a = 1", "tool.uv.exclude-newer = 2025-01-01"],
  ...["1", "{}", "[]", '{ git = "https://example.org/a" }', '{ index = "a", url = "https://example.org/a.zip" }'].map(
    (source) => `tool.uv.sources.a = ${source}`,
  ),
  ...['["a<2"]', '["a=2"]'].map((list) => `tool.uv.constraint-dependencies = ${list}`),
);

describeWith("uv", uv)("the check and uv", () => {
  let folder;
  beforeAll(() => (folder = mkdtempSync(join(tmpdir(), "accession-uv-"))));
  afterAll(() => rmSync(folder, { recursive: true }));

  /** Removing the dependency `probe` makes uv find and parse the whole block, and needs no index and no Python. */
  function uvReads(text) {
    writeFileSync(join(folder, "leaf.py"), publishedBytes("leaf.py", Buffer.from(text)));
    const flags = ["--frozen", "--offline", "--no-cache", "--no-config"];
    return spawnSync(uv, ["remove", "--script", "leaf.py", ...flags, "probe"], { cwd: folder }).status === 0;
  }
  const read = (text) => requirementsOf(new SourceText("leaf.py", text), "Python");

  test.each([
    ["where the block is", withLineEnds(placedBlock)],
    ["requirements", requirement.map((text) => block(`dependencies = ["probe", ${JSON.stringify(text)}]`))],
    ["requires-python", range.map((text) => block(PROBE, `requires-python = ${JSON.stringify(text)}`))],
    ["other keys", fc.oneof(setting, otherLine).map((line) => block(PROBE, line))],
  ])("agree about %s", (_, scripts) => {
    const cases = [...new Set(fc.sample(scripts, { seed: 1, numRuns: RUNS }))].map((text) => {
      const { dependencies, findings } = read(text);
      const passes = !hasErrors(findings);
      return { text, passes, checkReads: passes && dependencies.includes("probe"), uvReads: uvReads(text) };
    });
    const passed = cases.filter(({ passes }) => passes);
    expect(cases.filter(({ checkReads, uvReads }) => checkReads !== uvReads)).toEqual([]);
    // A block that both ignore may pass only within a string, where it can be an example.
    expect(passed.filter(({ text, uvReads }) => !uvReads && !/"""\s+# \/\/\/ script\s+# dep/.test(text))).toEqual([]);
    expect(passed.length).toBeGreaterThan(0);
    expect(passed.length).toBeLessThan(cases.length);
  });

  test("both read a block once its spacing is repaired", () => {
    const property = fc.property(spacedBlock, (text) => {
      const repaired = applyEdits(
        text,
        read(text).findings.flatMap(({ edits = [] }) => edits),
      );
      expect(read(repaired).findings.map(({ rule }) => rule)).toEqual(["unpinned-dependency"]);
      expect(uvReads(repaired)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: RUNS / 2 });
  });

  test.each(Object.entries(SETTINGS))("uv has each setting that takes %s", (type, keys) => {
    expect(keys.filter((key) => !uvReads(block(PROBE, `tool.uv.${key} = ${valueOf(type, key)}`)))).toEqual([]);
  });
});

import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { exampleArc } from "../../src/run/trial/arcs.js";
import { readResults } from "../../src/run/results.js";
import { FolderTree } from "../../src/files/folder-tree.js";
import { bytesOf } from "../../src/model/tree.js";
import { accession, start, succeed } from "../support/cli.js";
import { folder, PROJECT, read, write } from "../support/folders.js";
import { pathOf, SCHEMA_LINE, staged } from "../support/scripts.js";
import { describeWith, describeWithDotnet, onPath } from "../support/tools.js";

/** A Python that has the libraries of `.ci/arcexpect.txt`, since a test may fetch none. */
const ARCEXPECT_PYTHON = process.env.ACCESSION_TEST_ARCEXPECT_PYTHON;
const withPython = describeWith("Python", onPath("python3", "python"));
const withArcexpect = describeWith("arcexpect", ARCEXPECT_PYTHON);
const withDotnet = describeWithDotnet();

const HOOK = "https://hooks.example.org/cqc?lab=1";
const PATH = pathOf("leaf@1.0.0");

const declaring = (text, lines) => text.replace("Publish: false", (line) => `${line}\n${lines}`);

async function newText(flags, extension = "py") {
  const root = folder();
  await succeed(root, `new leaf ${flags}`);
  return read(root, pathOf("leaf@1.0.0", extension));
}

describe("new --template arcexpect", () => {
  test.each([
    ["--language fsharp", /is in Python, not F#[^]*Leave out `--template` or `--language`/],
    ["--kind data", /not a data package[^]*Leave out `--template` or `--kind`/],
  ])("refuses %s, and writes nothing", async (flags, message) => {
    const root = folder();
    const { status, stderr } = await accession(root, `new leaf --template arcexpect ${flags}`);
    expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(message) });
    expect(existsSync(join(root, "staging-area"))).toBe(false);
  });

  test("takes the flags that agree with it", async () => {
    expect(await newText("--template arcexpect --language python --kind arc-script")).toContain("from arcexpect");
  });

  test.each(["py", "fsx"])("starts the version after a .%s afresh, and the next one is a copy", async (extension) => {
    const root = folder(staged("leaf@1.0.0", { extension }));
    const [second, third] = [pathOf("leaf@1.1.0"), pathOf("leaf@1.1.1")];
    expect(await succeed(root, "new leaf --template arcexpect --bump minor")).toBe(`Created ${second}\n`);
    expect(await succeed(root, "new leaf")).toBe(`Created ${third} from version 1.1.0\n`);
    expect(read(root, third)).toContain("from arcexpect");
  });

  test("its texts are reported before they are published", async () => {
    const text = (await newText("--template arcexpect")).replace("Publish: false", "Publish: true");
    const { findings } = JSON.parse((await accession(folder({ [PATH]: text }), "check --format json")).stdout);
    expect(findings).toMatchObject([
      { rule: "placeholder", message: expect.stringContaining("summary") },
      { rule: "placeholder", message: expect.stringContaining("description") },
    ]);
  });

  test("pins the libraries that it is tested with", async () => {
    const [, dependencies] = /^# dependencies = (.*)$/m.exec(await newText("--template arcexpect"));
    expect(JSON.parse(dependencies)).toEqual(read(PROJECT, ".ci/arcexpect.txt").match(/^[^#\s]+/gm));
  });
});

for (const [describeIf, language, extension] of [
  [withPython, "python", "py"],
  [withDotnet, "fsharp", "fsx"],
]) {
  describeIf(`the default template in ${language}`, () => {
    test("reports a hook only if it declares one", async () => {
      const path = pathOf("leaf@1.0.0", extension);
      const hookOf = async (text) => {
        const { runs } = JSON.parse(
          await succeed(folder({ [path]: text }), ["run", path, "-i", folder(), "--format", "json"]),
        );
        return runs[0].summary.ValidationPackage.CQCHookEndpoint;
      };
      const text = await newText(`--language ${language}`, extension);
      expect(await hookOf(declaring(text, `CQCHookEndpoint: ${HOOK}`))).toBe(HOOK);
      expect(await hookOf(text)).toBeFalsy();
    });
  });
}

withArcexpect("the arcexpect template, with the real libraries", () => {
  let template;
  let example;

  beforeAll(async () => {
    template = await newText("--template arcexpect");
    example = folder();
    for (const { path, content } of exampleArc()) write(example, { [path]: await bytesOf(content) });
  });

  /** Runs a script that must keep the contract, and returns what it wrote. */
  async function resultsOf(text, arc, { version = "1.0.0", inputs = [] } = {}) {
    const path = pathOf(`leaf@${version}`);
    const [root, out] = [folder({ [path]: text }), folder()];
    await succeed(root, "check --strict");
    const ended = await start(ARCEXPECT_PYTHON, [join(root, path), "-i", arc, "-o", out, ...inputs]).done;
    expect(ended).toMatchObject({ status: 0, stderr: "" });
    const results = await readResults(new FolderTree(out), { name: "leaf", version });
    expect(results.findings).toEqual([]);
    return results;
  }

  test("compiles", async () => {
    const env = { PATH: `${dirname(ARCEXPECT_PYTHON)}${delimiter}${process.env.PATH}` };
    expect(await succeed(folder({ [PATH]: template }), "check --strict --compile", env)).toContain("no findings");
  });

  test("passes the example ARC, whose tables arctrl reads", async () => {
    const counting = template.replace(
      "def has_a_contact():",
      "$&\n    Expect.equal([part.Tables[0].RowCount for part in [*arc.Studies, *arc.Assays]], [2, 2])",
    );
    const { summary } = await resultsOf(counting, example);
    expect(summary).toMatchObject({ Critical: { Total: 1, Passed: 1 }, NonCritical: { Total: 1, Passed: 1 } });
  });

  test("fails an empty folder, and says why", async () => {
    const { summary, cases } = await resultsOf(template, folder());
    expect(summary.Critical).toMatchObject({ Total: 1, Failed: 1 });
    expect(cases).toMatchObject([{ message: expect.stringContaining("isa.investigation.xlsx") }]);
  });

  test("reports a prerelease and a hook, and reads an input", async () => {
    const fields = `PreReleaseVersionSuffix: rc.1
CQCHookEndpoint: ${HOOK}
${SCHEMA_LINE}
Inputs:
  - id: fewest
    type: int?
    inputBinding: { prefix: --fewest }`;
    const text = declaring(template, fields)
      .replace("# parser.add_argument", "parser.add_argument")
      .replace(
        /len\(arc.Contacts\) > 0.*/,
        'len(arc.Contacts) >= options.fewest, f"Fewer than {options.fewest} in Łódź")',
      );
    const { summary, cases } = await resultsOf(text, example, { version: "1.0.0-rc.1", inputs: ["--fewest", "3"] });
    expect(summary.ValidationPackage.CQCHookEndpoint).toBe(HOOK);
    expect(cases[1]).toMatchObject({ outcome: "failed", message: expect.stringMatching(/^Fewer than 3 in Łódź\./) });
  });
});

import { existsSync } from "node:fs";
import { join } from "node:path";
import { strToU8, zipSync } from "fflate";
import { PYTHON } from "../../src/runtime/toolchain.js";
import { accession, succeed } from "../support/cli.js";
import { contents, folder, onPosix, PROJECT, read, write } from "../support/folders.js";
import { listen } from "../support/http.js";
import { Hub } from "../support/hub.js";
import { expectValid } from "../support/schemas.js";
import { pathOf, SCHEMA_LINE, script, staged } from "../support/scripts.js";
import { describeWith, describeWithDotnet, onPath } from "../support/tools.js";

const withPython = describeWith("Python", onPath(PYTHON));
const withDotnet = describeWithDotnet();

const RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const WORKBOOK = zipSync({
  "_rels/.rels": strToU8(
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="a" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/></Relationships>`,
  ),
  "xl/workbook.xml": strToU8(
    '<workbook xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><sheets><sheet name="isa_investigation" sheetId="1"/></sheets></workbook>',
  ),
});
const GOOD_ARC = {
  "isa.investigation.xlsx": WORKBOOK,
  "arc.cwl": "cwlVersion: v1.2",
  "scan.d/a b.txt": "",
  "ro-crate-metadata.json": {
    "@graph": [
      { "@id": "ro-crate-metadata.json", about: { "@id": "./" } },
      { "@id": "./", "@type": "Dataset" },
      { "@id": "scan.d", "@type": ["File", "Dataset"], hasPart: [{ "@id": "scan.d/a%20b.txt" }] },
      { "@id": "scan.d/a%20b.txt", "@type": "File" },
    ],
  },
};
const BAD_ARC = { ...GOOD_ARC, "isa.investigation.xlsx": "not a workbook", "scan.d/unlisted.txt": "" };

async function run(root, ...args) {
  const { status, stdout, stderr } = await accession(root, ["run", ...args, "--format", "json"]);
  return { status, stderr, ...(stdout === "" ? {} : JSON.parse(stdout).runs[0]) };
}
const findingsOf = async (root, env) =>
  JSON.parse((await accession(root, "check --compile --format json", env)).stdout).findings;

for (const [describeIf, shipped, failing, language, extension] of [
  [withPython, "arc-structure", /isa\.investigation\.xlsx/, "python", "py"],
  [withDotnet, "arc-ro-crate", /unlisted\.txt/, "fsharp", "fsx"],
]) {
  describeIf(`in ${language}`, () => {
    test(`${shipped} passes a good ARC, and fails a bad one`, async () => {
      const good = await run(PROJECT, shipped, "-i", folder(GOOD_ARC));
      expect(good).toMatchObject({
        status: 0,
        findings: [],
        stderr: expect.stringContaining("executes the package's code"),
      });
      expectValid("validation-summary", good.summary);
      const bad = await accession(PROJECT, ["run", shipped, "-i", folder(BAD_ARC), "-o", folder()]);
      expect({ status: bad.status, stdout: bad.stdout }).toEqual({
        status: 1,
        stdout: expect.stringMatching(new RegExp(`: failed\\n  critical: .*1 failed[^]*failed: .*${failing.source}`)),
      });
    });

    test("the command that new suggests tries the script, with no ARC at hand", async () => {
      const root = folder();
      const { stderr } = await accession(root, `new leaf --language ${language}`);
      const [, suggested] = /try it with `(?:accession|node \S+) (.+?)`/.exec(stderr);
      expect(await succeed(root, suggested)).toContain("leaf@1.0.0 on the example ARC ran");
    });

    test("a new script passes check --strict --compile and run, and so does its next version", async () => {
      const root = folder();
      await succeed(root, `new 2025 --language ${language}`);
      await succeed(root, "new 2025 --bump minor");
      const next = pathOf("2025@1.1.0", extension);
      expect(await succeed(root, "check --strict --compile")).toContain("no findings");
      write(root, { [next]: read(root, next).replace("MinorVersion: 1", "MinorVersion: 1 # raised") });
      const result = await run(root, pathOf("2025@1.1.0", extension), "-i", folder());
      expect(result).toMatchObject({
        status: 0,
        findings: [],
        // Nothing from the compiler follows our own line.
        stderr: expect.stringMatching(/with your rights\.\n$/),
        summary: {
          NonCritical: { Failed: 1 },
          ValidationPackage: { Version: "1.1.0", Summary: "Say in one sentence what this package checks." },
        },
      });
    });

    test("a new script runs without a warning, and a case that returns false does not pass", async () => {
      const root = folder();
      const path = pathOf("leaf@1.0.0", extension);
      await succeed(root, `new leaf --language ${language}`);
      expect((await run(root, path, "-i", folder())).stderr).not.toMatch(/warning/i);
      const returningFalse = read(root, path)
        .replace("def is_a_folder(arc):", "$&\n    return False")
        .replace(/fun arc -> if Directory.*"\)/, "fun arc -> false)");
      write(root, { [path]: returningFalse });
      expect(await run(root, path, "-i", folder())).toMatchObject(
        extension === "py"
          ? { status: 1, summary: { Critical: { HasFailures: true, Passed: 0, Errored: 1 } } }
          : { status: 1, stderr: expect.stringContaining("error FS0001") },
      );
    });

    test("a new script's cases read inputs with the manual's lines", async () => {
      const root = folder();
      const path = pathOf("leaf@1.0.0", extension);
      await succeed(root, `new leaf --language ${language}`);
      const manual = read(PROJECT, "docs/writing-a-package.md");
      const lines = manual.match(extension === "py" ? /parser\.add_argument[^`\n]+/g : /let (fewest|exact) =[^`\n]+/g);
      const inputs = `${SCHEMA_LINE}
Inputs:
  - { id: fewest, type: int?, inputBinding: { prefix: --fewest } }
  - { id: exact, type: boolean?, inputBinding: { prefix: --exact } }`;
      const reading = read(root, path)
        .replace("Publish: false", (line) => `${line}\n${inputs}`)
        .replace(new RegExp(`^(#|//) .*"--fewest".*`, "m"), lines.join("\n"))
        .replace(
          '"README.md is missing',
          extension === "py" ? 'f"{options.fewest + 1} {options.exact}' : '$$"{fewest + 1} {exact}',
        );
      write(root, { [path]: reading });
      const messageWith = async (...flags) => (await run(root, path, "-i", folder(), ...flags)).cases[1].message;
      expect(await messageWith("--input", "fewest=3", "--input", "exact=true")).toMatch(/^4 True/);
      expect(await messageWith()).toMatch(/^2 False/);
    });

    test(`${shipped} compiles`, async () => {
      const path = pathOf(`${shipped}@1.0.0`, extension);
      const findings = await findingsOf(folder({ [path]: read(PROJECT, path) }));
      expect(findings.filter(({ level }) => level !== "notice")).toEqual([]);
    });

    test("--compile finds an error at its place, and runs no code", async () => {
      const marker = join(folder(), "ran");
      const effect = extension === "py" ? `open(r"${marker}", "w")` : `System.IO.File.WriteAllText(@"${marker}", "")`;
      const mistake = extension === "py" ? "x = 1 +* 2" : "let x: int = 0.5";
      const root = folder({
        ...staged("leaf@1.0.0", { extension, code: `${effect}\n` }),
        ...staged("stem@1.0.0", { extension, code: `${effect}\n\f\n${mistake}\n` }),
        "json.py": effect,
      });
      expect(await findingsOf(root)).toMatchObject([
        {
          rule: "compile",
          level: "error",
          file: pathOf("stem@1.0.0", extension),
          line: 14,
          column: extension === "py" ? 8 : 14,
        },
      ]);
      expect(existsSync(marker)).toBe(false);
      await run(root, pathOf("leaf@1.0.0", extension), "-i", folder());
      expect(existsSync(marker)).toBe(true);
    });
  });
}

describe("run by name, for a script that is only staged here,", () => {
  const hintOf = async (cwd, wanted) => {
    const { status, stderr } = await accession(cwd, `run ${wanted} -i .`);
    expect(status).toBe(2);
    return /hint: (.*)/.exec(stderr)[1];
  };
  let root;
  beforeAll(async () => {
    root = folder(staged("leaf@1.0.0"));
    await succeed(root, "publish");
    write(root, { ...staged("leaf@1.1.0"), ...staged("stem@1.9.0"), ...staged("stem@1.10.0") });
    await succeed(root, "new ponds --kind data");
  });

  test.each([
    ["stem", "stem@1.10.0"],
    ["stem --preview", "stem@1.10.0"],
    ["stem@~1.9", "stem@1.9.0"],
    ["leaf@1.1.0", "leaf@1.1.0"],
  ])("gives the path for %s", async (wanted, id) => {
    expect(await hintOf(root, wanted)).toContain(`\`${pathOf(id)}\``);
  });

  test("gives it from the working folder, and before anything is published", async () => {
    const inside = join(folder(staged("stem@1.0.0")), "staging-area/stem");
    expect(await hintOf(inside, "stem")).toContain("`stem@1.0.0.py`");
  });

  test("keeps the hint about a missing revision", async () => {
    expect(await hintOf(root, "stem --at 9")).toBe("Its newest is 1.");
  });

  test.each(["leaf@2.0.0", "ponds", "Stem"])("gives no path for %s", async (wanted) => {
    expect(await hintOf(root, wanted)).toContain("`--preview`");
  });
});

test("new copies the latest version, and rewrites only the version and Publish", async () => {
  const text = (id, publish) => script(id, { publish }).replace("Summary", "# Kept.\nSummary").replaceAll("\n", "\r\n");
  const root = folder({ [pathOf("leaf@1.2.3-rc.1")]: text("leaf@1.2.3-rc.1", true) });
  await succeed(root, "new leaf --bump major");
  expect(read(root, pathOf("leaf@2.0.0"))).toBe(text("leaf@2.0.0", false));
  expect((await accession(root, "new Leaf")).status).toBe(2);
  expect((await accession(root, "new ../leaf")).status).toBe(2);
});

test.each([
  ["py", /python/i],
  ["fsx", /dotnet/],
])("a missing toolchain for .%s is named, by --compile and by run", async (extension, tool) => {
  const root = folder(staged("leaf@1.0.0", { extension }));
  expect(await findingsOf(root, { PATH: root })).toMatchObject([
    { level: "warning", message: expect.stringMatching(tool) },
  ]);
  expect(await accession(root, ["run", pathOf("leaf@1.0.0", extension), "-i", "."], { PATH: root })).toMatchObject({
    status: 3,
    stderr: expect.stringMatching(/not installed|neither is installed/),
  });
});

test("a script that steers the NuGet restore is kept from the compiler", async () => {
  const root = folder(
    staged("leaf@1.0.0", { extension: "fsx", code: '#r "nuget: Leaves, 1.0.0, RestoreSources=elsewhere"' }),
  );
  expect(await findingsOf(root, { PATH: root })).toMatchObject([
    { level: "warning", message: expect.stringContaining("restore options") },
  ]);
});

withDotnet("an F# script", () => {
  test.each([
    ["-h", "@lab"],
    ["-d", "5"],
    ["--note", "-r"],
  ])("gets the input %s %s as it was given", async (prefix, value) => {
    const extra = `Inputs:\n  - id: given\n    type: string\n    inputBinding:\n      prefix: "${prefix}"`;
    const code = 'printfn "got %s" (String.concat "|" fsi.CommandLineArgs.[5..])\n';
    const root = folder(staged("leaf@1.0.0", { extension: "fsx", extra, code }));
    const { stderr } = await run(root, pathOf("leaf@1.0.0", "fsx"), "-i", ".", "--input", `given=${value}`);
    expect(stderr.split(/\r?\n/)).toContain(`got ${prefix}|${value}`);
  });
});

withDotnet("NuGet", () => {
  onPosix("a feed that cannot be reached is a warning", async () => {
    const { url } = await listen((_, response) => response.writeHead(404).end());
    const config = `<configuration><packageSources><clear/><add key="a" value="${url}/index.json" allowInsecureConnections="true"/></packageSources></configuration>`;
    const home = folder({ ".nuget/NuGet/NuGet.Config": config });
    const root = folder(
      staged("leaf@1.0.0", { extension: "fsx", code: '#r "nuget: Example.Leaves, 1.0.0"\nopen Example.Leaves\n' }),
    );
    expect(await findingsOf(root, { HOME: home, DOTNET_CLI_HOME: home })).toMatchObject([
      { level: "warning", message: expect.stringContaining("could not be restored") },
    ]);
  });
});

withPython("imports", () => {
  test("--compile warns of each module that nothing provides, once, and not of guarded or standard ones", async () => {
    const code = `# /// script
# dependencies = ["PyYAML==6.0"]
# ///
import os.path, winreg, yaml, pandas.io
import pandas
"import quoted"
try:
    import optional
except (OSError, ImportError):
    import fallback
if os.name == "nt":
    import win32api
with contextlib.suppress(ImportError):
    import suppressed
def case():
    try:
        from PIL import Image
    except KeyError:
        pass
if __name__ == "__main__":
    import roots
`;
    const warning = (line, column, name) => ({
      level: "warning",
      rule: "undeclared-dependency",
      line,
      column,
      hint: expect.stringContaining(`"${name}==`),
    });
    expect(await findingsOf(folder(staged("leaf@1.0.0", { code })))).toMatchObject([
      warning(15, 1, "pandas"),
      warning(28, 9, "pillow"),
      warning(32, 5, "roots"),
    ]);
  });
});

withPython("running", () => {
  const COUNTS = { HasFailures: false, Total: 0, Passed: 0, Failed: 0, Errored: 0 };
  const SUMMARY = {
    Critical: { ...COUNTS, Total: 1, Passed: 1 },
    NonCritical: COUNTS,
    ValidationPackage: { Name: "leaf", Version: "1.0.0", Summary: "", Description: "" },
  };
  /** A script that writes these result files, and its own arguments. */
  function writing(changes = {}, extra = "") {
    const files = {
      "validation_summary.json": JSON.stringify(SUMMARY),
      "validation_report.xml": '<testsuite><testcase name="a"/></testsuite>',
      "badge.svg": "<svg/>",
      ...changes,
    };
    const code = `import json, pathlib, sys
out = pathlib.Path(sys.argv[4], ".arc-validate-results", "leaf@1.0.0")
out.mkdir(parents=True, exist_ok=True)
(out / "arguments").write_text(json.dumps(sys.argv[5:]))
for name, text in ${JSON.stringify(files)}.items(): text and (out / name).write_text(text)`;
    return staged("leaf@1.0.0", { code, extra });
  }
  const summary = (changes) => ({ "validation_summary.json": JSON.stringify({ ...SUMMARY, ...changes }) });

  test.each([
    [{ "badge.svg": "" }, /badge\.svg is missing/],
    [
      summary({ Critical: { ...SUMMARY.Critical, HasFailures: "false" } }),
      /HasFailures is "false"; expected true or false/,
    ],
    [
      summary({ ValidationPackage: { ...SUMMARY.ValidationPackage, Version: "0.9.0" } }),
      /Version is "0.9.0"; expected "1.0.0"/,
    ],
    [
      { "validation_report.xml": "<testsuite><testcase><failure/></testcase></testsuite>" },
      /JUnit report has 1 \(1 failed/,
    ],
    [{ "validation_report.xml": "<testsuite>" }, /not JUnit XML/],
  ])("a broken contract fails, whatever an earlier run left: %j", async (changes, message) => {
    const arc = folder();
    expect((await run(folder(writing()), pathOf("leaf@1.0.0"), "-i", arc)).status).toBe(0);
    expect(await run(folder(writing(changes)), pathOf("leaf@1.0.0"), "-i", arc)).toMatchObject({
      status: 1,
      findings: [{ message: expect.stringMatching(message) }],
    });
  });

  test("the ARC's list gives typed arguments, in order and with no shell, and no hook is called", async () => {
    const hook = await listen((_, response) => response.end());
    const input = (id, type, position = 0) =>
      `  - { id: ${id}, type: "${type}", inputBinding: { prefix: --${id}, position: ${position} } }`;
    const inputs = [
      input("title", "string", 1),
      input("on", "boolean"),
      input("off", "boolean"),
      input("big", "long"),
      input("none", "int?"),
    ];
    const root = folder(writing({}, `CQCHookEndpoint: ${hook.url}\nInputs:\n${inputs.join("\n")}`));
    await succeed(root, "publish");
    const values = 'title: "$(touch x); 007", on: true, off: false, big: 9223372036854775807, none: null';
    const arc = folder({
      ".arc/validation_packages.yml": `validation_packages: [{ name: leaf, inputs: { ${values} } }]`,
    });
    expect((await run(root, "-i", arc)).status).toBe(0);
    expect(JSON.parse(read(arc, ".arc-validate-results/leaf@1.0.0/arguments"))).toEqual([
      "--big",
      "9223372036854775807",
      "--on",
      "--title",
      "$(touch x); 007",
    ]);
    expect(hook.requests).toEqual([]);
    for (const [given, message] of [
      ["big=1.5", /expected a whole number/],
      ["titel=a", /Did you mean `title`/],
      ["big=1", /needs the input off/],
    ]) {
      expect(await run(root, "leaf", "-i", arc, "--input", given)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(message),
      });
    }
  });

  test("a script that hangs is stopped, with what it started", async () => {
    const code = 'import subprocess, sys\nsubprocess.run([sys.executable, "-c", "import time; time.sleep(600)"])';
    const result = await run(
      folder(staged("leaf@1.0.0", { code })),
      pathOf("leaf@1.0.0"),
      "-i",
      folder(),
      "--timeout",
      "1",
    );
    expect(result).toMatchObject({ status: 1, findings: [{ message: expect.stringContaining("timed out") }] });
  });

  test("an interpreter older than requires-python is a warning, not a false error", async () => {
    const root = folder(
      staged("leaf@1.0.0", { code: '# /// script\n# requires-python = ">=3.99"\n# ///\nfuture syntax' }),
    );
    expect(await findingsOf(root)).toMatchObject([{ level: "warning", message: expect.stringContaining(">=3.99") }]);
  });

  test("the preview that this repository stages runs with its input", async () => {
    const arc = folder(GOOD_ARC);
    expect(await run(PROJECT, "arc-file-names", "--preview", "-i", arc, "--input", "max-path-length=5")).toMatchObject({
      status: 0,
      summary: { NonCritical: { Failed: 1 } },
    });
    expect(Object.keys(contents(arc, ".arc-validate-results"))).toHaveLength(3);
  });

  test("the Action compiles a pull request, and never while it publishes", async () => {
    const hub = new Hub(staged("leaf@1.0.0", { code: "def (" }));
    expect(
      (await hub.run(hub.pullRequest(staged("stem@1.0.0", { code: "def (" })), { compile: true })).errors,
    ).toMatchObject([{ title: "compile", line: "12" }]);
    expect(await hub.run(hub.pushEvent(), { compile: true })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Not compiling"),
    });
  });
});

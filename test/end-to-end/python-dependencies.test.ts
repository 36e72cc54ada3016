import { chmodSync, existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { accession, succeed } from "../support/cli.js";
import { folder, onPosix, write } from "../support/folders.js";
import { listen, stop } from "../support/http.js";
import { needing, pythonIndex, realPython, usingIndex } from "../support/python-index.js";
import { expectValid } from "../support/schemas.js";
import { pathOf, staged, validating } from "../support/scripts.js";
import { describeWith, onPath } from "../support/tools.js";

const LEAF = pathOf("leaf@1.0.0");
const leaf = (code) => folder(staged("leaf@1.0.0", { code }));

async function report(root, flag, env) {
  const { status, stdout, stderr } = await accession(root, `check ${flag} --format json`, env);
  if (stdout === "") throw new Error(stderr);
  const parsed = JSON.parse(stdout);
  expectValid("report", parsed);
  return { ...parsed, exit: status };
}

describeWith("uv", onPath("uv"))("with uv", () => {
  let index;
  beforeAll(async () => {
    index = await pythonIndex([
      { name: "roots", version: "1.0", code: "OLD_NAME = 1", uploaded: "2025-03-03T20:00:00Z" },
      { name: "roots", version: "2.0", uploaded: "2025-03-04T22:00:00Z" },
      { name: "twigs", version: "1.0", requires: ["roots==2.0"] },
      { name: "shoots", version: "1.0", requires: ["roots"], code: "from roots import OLD_NAME" },
      { name: "buds", version: "1.0", code: "syntax of the future" },
      { name: "mosses", version: "1.0", tag: "py3-none-linux_s390x" },
    ]);
  });

  test("a script gets its dependencies and their programs, and leaves no environment behind", async () => {
    const uses = 'roots.VERSION == "1.0" and subprocess.check_output("roots").split() == [b"roots", b"1.0"]';
    const root = leaf(`${needing("roots==1.0")}import roots, subprocess\n${validating(uses)}`);
    const env = usingIndex(index.url);
    expect(await succeed(root, ["run", LEAF, "-i", folder()], env)).toContain("leaf@1.0.0: passed");
    expect(await report(root, "--trial", env)).toMatchObject({
      findings: [],
      trials: [{ outcome: "passed", counts: { critical: { total: 1, passed: 1 } } }],
    });
    expect(readdirSync(join(env.UV_CACHE_DIR, "accession"))).toEqual([]);
  });

  test("a script that only mentions a block runs without one", async () => {
    const root = leaf(`note = "# /// script"\n${validating()}`);
    expect(await succeed(root, ["run", LEAF, "-i", folder()], usingIndex(index.url))).toContain("passed");
  });

  describe("--as-published", () => {
    async function runPublishedAt(time, code, ...flags) {
      const root = leaf(code);
      await succeed(root, "publish", { SOURCE_DATE_EPOCH: String(Date.parse(time) / 1000) });
      return (await accession(root, ["run", "leaf", "-i", folder(), ...flags], usingIndex(index.url))).stdout;
    }
    const run = (code, ...flags) => runPublishedAt("2025-03-04T05:00:00Z", code, ...flags);
    const NEEDS_OLD_ROOTS = `${needing("shoots==1.0")}import shoots\n${validating()}`;

    test("is suggested when an import fails, and leaves out what came later on the same day", async () => {
      expect(await run(NEEDS_OLD_ROOTS)).toMatch(/`--as-published`.* 2025-03-04/);
      expect(await run(NEEDS_OLD_ROOTS, "--as-published")).toContain("leaf@1.0.0: passed");
    });

    test("takes the whole day of a release that has no time", async () => {
      expect(await runPublishedAt("2025-03-03T00:00:00Z", NEEDS_OLD_ROOTS, "--as-published")).toContain("passed");
    });

    test("gives way to another hint if the Python is too old for a dependency", async () => {
      expect(await run(`${needing("buds==1.0")}import buds`)).toMatch(/hint: .*newer Python.*UV_PYTHON/);
    });

    test("is suggested when resolving fails, which is no broken contract", async () => {
      const printed = await run(needing("roots==3.0"));
      expect(printed).toMatch(/unresolved-dependency[^]*`--as-published`.* 2025-03-04[^]*did not start/);
      expect(printed).not.toContain("contract");
    });

    test("is not suggested for another crash", async () => {
      const printed = await run(`${needing("roots==1.0")}raise ValueError("no leaves")`);
      expect(printed).toContain("exit status 1");
      expect(printed).not.toContain("--as-published");
    });
  });

  describe("a trial", () => {
    test.each([
      [["rots==1.0"], /rots was not found/],
      [["roots==3.0"], /no version of roots==3\.0/],
      [["roots==1.0", "twigs==1.0"], /dependencies: Because .* on roots==2\.0/],
    ])("fails a script that asks for %j", async (dependencies, reason) => {
      const root = leaf(needing(...dependencies));
      expect(await report(root, "--trial", usingIndex(index.url))).toMatchObject({
        exit: 1,
        pending: [],
        findings: [{ rule: "unresolved-dependency", level: "error", message: expect.stringMatching(reason) }],
        trials: [{ outcome: "broken", installable: false }],
      });
      expect((await accession(root, "check --trial", usingIndex(index.url))).stdout).toContain(
        "leaf@1.0.0 on the example ARC cannot be installed.",
      );
    });

    test.each([
      ["buds", "buds", /Raise `requires-python`/],
      ["shoots", "shoots", /Pin that one too/],
      ["roots", "rots", /exits with 0/],
    ])("with %s, says how to mend the import of %s", async (name, module, hint) => {
      const root = leaf(`${needing(`${name}==1.0`)}import ${module}`);
      expect((await report(root, "--trial", usingIndex(index.url))).findings).toMatchObject([
        { rule: "result", level: "error", hint: expect.stringMatching(hint) },
      ]);
    });

    async function expectWarning(dependency, env, expected) {
      const { exit, findings, trials } = await report(leaf(needing(dependency)), "--trial", env);
      expect({ exit, findings, trials }).toMatchObject({
        exit: 0,
        findings: [{ level: "warning" }],
        trials: [{ outcome: "skipped" }],
      });
      expect(`${findings[0].message} ${findings[0].hint}`).toMatch(expected);
    }

    test.each([401, 403, 429, 500])("only warns if the index answers %i", async (status) => {
      const { url } = await listen((_, response) => response.writeHead(status).end());
      await expectWarning("roots==1.0", usingIndex(url), String(status));
    });

    test("only warns if the index cannot be reached", async () => {
      const { url, server } = await listen(() => undefined);
      await stop(server);
      await expectWarning("roots==1.0", usingIndex(url), url);
      await expectWarning("roots==1.0", { ...usingIndex(index.url), UV_OFFLINE: "1" }, /network was disabled/);
    });

    test("only warns of a package that is built for another system", async () => {
      await expectWarning("mosses==1.0", usingIndex(index.url), /matching platform/);
    });

    test("never uses an index with credentials, and does not blame the script for what is there", async () => {
      const own = await pythonIndex([{ name: "ferns", version: "1.0" }]);
      const UV_INDEX = own.url.replace("//", "//user:hunter2@");
      await expectWarning("ferns==1.0", { ...usingIndex(index.url), UV_INDEX }, /^(?!.*hunter2).*UV_INDEX may hold/);
      expect(own.requests).toEqual([]);
    });

    test("is not fooled by a script that prints uv's words", async () => {
      const root = leaf('print("error: Request failed after 3 retries")\nexit(2)');
      expect(await report(root, "--trial", usingIndex(index.url))).toMatchObject({
        exit: 1,
        findings: [{ rule: "result", level: "error" }],
      });
    });
  });

  describe("--compile", () => {
    /** A PATH with uv, a `python3` that says it is 3.6, and the real Python where only uv looks for it. */
    function withOldPython() {
      const { path, minor } = realPython();
      const programs = folder({ python3: `#!/bin/sh\necho python 3.6.0 ${Buffer.from(path).toString("hex")}\n` });
      chmodSync(join(programs, "python3"), 0o755);
      symlinkSync(onPath("uv"), join(programs, "uv"));
      symlinkSync(path, join(programs, `python3.${minor}`));
      return { minor, env: { ...usingIndex(index.url), PATH: programs } };
    }
    const requiring = (range) => `# /// script\n# requires-python = "${range}"\n# ///\n`;

    onPosix("has uv find a Python that is new enough", async () => {
      const { minor, env } = withOldPython();
      expect((await report(leaf(`${requiring(`>=3.${minor}`)}def (`), "--compile", env)).findings).toMatchObject([
        { rule: "compile", level: "error", message: expect.stringMatching(`^Python 3\\.${minor}\\.\\d+ cannot parse`) },
      ]);
    });

    test("warns if uv has none either", async () => {
      const { findings } = await report(leaf(`${requiring(">=3.99")}def (`), "--compile", usingIndex(index.url));
      expect(findings).toMatchObject([
        { level: "warning", message: expect.stringMatching(/requires Python >=3\.99.*uv could not provide one/) },
      ]);
    });

    onPosix("takes no interpreter from the registry or from the script", async () => {
      const { minor, env } = withOldPython();
      const marker = join(folder(), "ran");
      const root = folder({ ".venv/pyvenv.cfg": "", ".venv/bin/python3": `#!/bin/sh\n: > ${marker}\n` });
      const planted = join(root, ".venv/bin/python3");
      chmodSync(planted, 0o755);
      write(root, {
        ".python-version": planted,
        ...staged("leaf@1.0.0", { code: `${requiring(`>=3.${minor}`)}def (` }),
        ...staged("stem@1.0.0", { code: requiring(planted) }),
      });
      expect((await report(root, "--compile", env)).findings).toContainEqual(
        expect.objectContaining({ rule: "compile", level: "error", file: LEAF }),
      );
      expect(existsSync(marker)).toBe(false);
    });
  });
});

test("dependencies need uv", async () => {
  const root = leaf(needing("roots==1"));
  expect((await accession(root, ["run", LEAF, "-i", "."], { PATH: root })).stderr).toMatch(/needs uv/);
});

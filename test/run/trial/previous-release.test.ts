import { existsSync } from "node:fs";
import { join } from "node:path";
import { reportJson } from "../../../src/report/json.js";
import { reportMarkdown } from "../../../src/report/markdown.js";
import { trialsText } from "../../../src/report/trials.js";
import { checkRegistry } from "../../../src/operations/check.js";
import { PYTHON } from "../../../src/runtime/toolchain.js";
import { brief, publishFolder } from "../../support/checking.js";
import { folder, read, write } from "../../support/folders.js";
import { expectValid } from "../../support/schemas.js";
import { staged, validating } from "../../support/scripts.js";
import { describeWith, onPath } from "../../support/tools.js";

/** Python with these critical cases, each of which passes or not. */
const withCases = (cases) => `${validating()}from xml.sax.saxutils import quoteattr
cases = json.loads(${JSON.stringify(JSON.stringify(cases))})
failed = list(cases.values()).count(False)
critical = dict(HasFailures=failed > 0, Total=len(cases), Passed=len(cases) - failed, Failed=failed, Errored=0)
(out / "validation_summary.json").write_text(json.dumps(dict(Critical=critical, NonCritical=none, ValidationPackage=package)))
xml = "".join(f"<testcase name={quoteattr(n)}>{'' if ok else '<failure/>'}</testcase>" for n, ok in cases.items())
(out / "validation_report.xml").write_text(f"<testsuite>{xml}</testsuite>")
`;

async function released(code) {
  const root = folder(staged("leaf@1.0.0", { code }));
  await publishFolder(root);
  return root;
}

async function tryNext(root, version, code, files = {}) {
  write(root, { ...staged(`leaf@${version}`, { code }), ...files });
  const context = { root, cwd: root, env: process.env, clock: { now: new Date() }, note: () => {} };
  const { report } = await checkRegistry(context, { paths: [`staging-area/leaf/leaf@${version}.py`], trial: true });
  expectValid("report", JSON.parse(reportJson(report)));
  return report;
}

describeWith("Python", onPath(PYTHON))("a trial of a new version", () => {
  test("lists the cases that differ from the release before it", async () => {
    const root = await released(withCases({ same: true, stricter: true, mended: false, dropped: true }));
    const cases = { same: true, stricter: false, mended: true, "<b> ##[a]": true, fresh: false };
    const report = await tryNext(root, "1.0.1", withCases(cases));
    expect(brief(report)).toEqual([]);
    expect(trialsText(report.trials).split("\n").slice(2, -2)).toEqual([
      "    Before it, 1.0.0 ran, and the ARC failed.",
      '    Newly failing: "stricter", "fresh"',
      '    Newly passing: "mended"',
      '    New cases: "<b> ##\\[a]", "fresh"',
      '    Cases gone: "dropped"',
    ]);
    expect(reportMarkdown(report)).toContain("\n  - Cases gone: <code>dropped</code>");
    expect(reportMarkdown(report)).not.toContain("<b>");
  });

  test.each([
    ["1.0.1", "", ["warning stricter-patch"]],
    ["1.0.1", "rules: { stricter-patch: error }", ["error stricter-patch"]],
    ["1.1.0", "", []],
  ])("%s, which fails an ARC that passed, with %j gets %j", async (version, settings, expected) => {
    const root = await released(validating());
    expect(brief(await tryNext(root, version, validating("False"), { "accession.yml": settings }))).toEqual(expected);
  });

  test("gets no finding for a broken release", async () => {
    const report = await tryNext(await released("exit(1)"), "1.0.1", validating("False"));
    expect(report.status).toBe("pass");
    expect(trialsText(report.trials)).toContain(
      "1.0.0 broke the contract for results, so there is nothing to compare.",
    );
  });

  const STORED = "index/files/leaf/1.0.0/leaf@1.0.0.py";

  test.each([
    ["whose stored file was changed", (root) => ({ [STORED]: `${read(root, STORED)}#` }), "skipped"],
    ["that is being removed", () => ({ "accession.yml": "removed: { leaf@1.0.0: Is harmful. }" }), undefined],
  ])("never runs a release %s", async (_, change, outcome) => {
    const marker = join(folder(), "ran");
    const root = await released(`open(${JSON.stringify(marker)}, "w")\n${validating()}`);
    const { trials, status } = await tryNext(root, "1.0.1", validating(), change(root));
    expect({ status, outcome: trials[0].previous?.outcome, ran: existsSync(marker) }).toEqual({
      status: "pass",
      outcome,
      ran: false,
    });
  });
});

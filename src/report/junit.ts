import { describePlace, failsCheck, type Finding } from "../model/finding.js";
import { releaseId } from "../model/release.js";
import type { Report } from "../model/report.js";
import type { TestCase, Validation } from "../model/run.js";
import { splitPath, withParents } from "../model/tree.js";
import { element, xmlDocument, type XmlElement } from "../text/xml.js";
import { findingText } from "./text.js";

/** GitLab shows one failure for a test case and merges cases of one name, so each finding is a case of its own. */
export function reportJunit({ checked, findings, strict }: Report): string {
  const fails = (finding: Finding): boolean => failsCheck(finding, strict);
  const mentioned = new Set(findings.flatMap(({ file }) => withParents(file)));
  const clean = checked
    .filter((file) => !mentioned.has(file))
    .map((file) => element("testcase", { classname: file, name: splitPath(file)[1], file }));
  const found = findings.map((finding, at) => {
    const { file, rule, message } = finding;
    const detail = fails(finding)
      ? element("failure", { type: rule, message }, findingText(finding))
      : element("system-out", {}, findingText(finding));
    return element("testcase", { classname: file, name: `${rule} at ${describePlace(finding)} (${at + 1})`, file }, [
      detail,
    ]);
  });
  const totals = {
    name: "accession",
    tests: clean.length + found.length,
    failures: findings.filter(fails).length,
    errors: 0,
  };
  return xmlDocument(element("testsuites", totals, [element("testsuite", totals, [...found, ...clean])]));
}

const TAGS = { failed: "failure", errored: "error", skipped: "skipped" };

function suite(classname: string, cases: readonly TestCase[]): XmlElement {
  const seen = new Map<string, number>();
  const elements = cases.map(({ name, outcome, message }) => {
    const nth = (seen.get(name) ?? 0) + 1;
    seen.set(name, nth);
    const detail = outcome === "passed" ? [] : [element(TAGS[outcome], { message }, message)];
    // GitLab merges cases of one name.
    return element("testcase", { classname, name: nth === 1 ? name : `${name} (${nth})` }, detail);
  });
  const total = (wanted: TestCase["outcome"]): number => cases.filter(({ outcome }) => outcome === wanted).length;
  const totals = { failures: total("failed"), errors: total("errored"), skipped: total("skipped") };
  return element("testsuite", { name: classname, tests: cases.length, ...totals }, elements);
}

/** Written afresh, since a script's own report may be missing, or hold colour codes that XML forbids. */
export function validationJunit({ runs, unchecked }: Validation): string {
  const suites = runs.map((run) => {
    const faults = run.findings.map((finding): TestCase => ({
      name: finding.rule,
      outcome: "errored",
      message: findingText(finding),
    }));
    return suite(releaseId(run), [...faults, ...run.cases]);
  });
  const skipped = unchecked.map((name): TestCase => ({ name, outcome: "skipped", message: "" }));
  if (skipped.length > 0) suites.push(suite("accession", skipped));
  return xmlDocument(element("testsuites", { name: "accession" }, suites));
}

import { describePlace, failsCheck, type Finding } from "../model/finding.js";
import type { Report } from "../model/report.js";
import { splitPath, withParents } from "../model/tree.js";
import { element, xmlDocument } from "../text/xml.js";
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

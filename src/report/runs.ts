import { releaseId } from "../model/release.js";
import { countsOf, failedCases, statusOf, type Run } from "../model/run.js";
import { printable, shorten } from "../text/wording.js";
import { findingsData, json } from "./json.js";
import { countsText } from "./summary.js";
import { findingsText, type Paint } from "./text.js";

export function runText(run: Run, paint: Paint): string {
  const { summary, findings, passed, folder } = run;
  const lines = [`${releaseId(run)}: ${paint(passed ? "strong" : "error", outcomeOf(run))}`];
  if (summary !== undefined) {
    lines.push(`  critical: ${countsText(countsOf(summary.Critical))}`);
    lines.push(`  non-critical: ${countsText(countsOf(summary.NonCritical))}`);
  }
  for (const { outcome, name, message } of failedCases(run)) {
    lines.push(printable(`  ${outcome}: ${name}: ${shorten(message, 500)}`));
  }
  if (summary !== undefined) lines.push(`  results: ${folder}`);
  return `${findingsText(findings, paint)}${lines.join("\n")}\n`;
}

export function runsJson(runs: readonly Run[]): string {
  const status = statusOf(runs);
  return json({ status, runs: runs.map((run) => ({ ...run, findings: findingsData(run.findings) })) });
}

export function outcomeOf({ findings, passed }: Run): string {
  if (findings.some(({ rule }) => rule === "unresolved-dependency")) return "did not start, for want of a dependency";
  if (findings.length > 0) return "broke the contract for results";
  return passed ? "passed" : "failed";
}

import type { Comparison } from "../model/comparison.js";
import { bySeverity, describePlace, type Finding } from "../model/finding.js";
import { releaseId } from "../model/release.js";
import type { Publication, Report } from "../model/report.js";
import { countsOf, failedCases, statusOf, type Run, type Validation } from "../model/run.js";
import { count, firstFew, shorten } from "../text/wording.js";
import { datasetItem } from "./datasets.js";
import { differencesTable, effectsMarkdown } from "./effects.js";
import { code, fenced, folded, prose } from "./markup.js";
import { outcomeOf } from "./runs.js";
import {
  changeLines,
  countsText,
  HELD_HEADING,
  heldLines,
  previewsLine,
  publicationLine,
  verdictLine,
} from "./summary.js";
import { trialItem } from "./trials.js";

interface Section {
  readonly heading: string;
  readonly items: readonly string[];
  /** Whether it is placed above the check's verdict. Findings are still given space first. */
  readonly leads?: boolean;
}

const MAX_MESSAGE_LENGTH = 2000;
const MAX_FAILED_CASES = 100;
const MAX_DIFF_LENGTH = 20_000;

const TITLES = { pass: "✅ Check passed", warn: "⚠️ Check passed with warnings", fail: "❌ Check failed" };

function findingItem(finding: Finding): string {
  const { level, rule, message, hint, paste } = finding;
  const lines = paste === undefined ? "" : `\n\n${fenced(paste, "yaml")}\n`;
  return `- **${level}** at ${code(describePlace(finding))} (${rule}): ${prose(shorten(message, MAX_MESSAGE_LENGTH))}<br>💡 ${prose(shorten(hint, MAX_MESSAGE_LENGTH))}${lines}`;
}

function comparisonItem({ id, previous, differences, diff }: Comparison & { readonly id: string }): string {
  const table =
    differences.length === 0 ? "The metadata and dependencies are the same." : differencesTable(differences);
  const title = `Diff${(diff?.length ?? 0) > MAX_DIFF_LENGTH ? ", cut short" : ""}`;
  const details = diff === undefined ? "" : `\n${folded(title, fenced(shorten(diff, MAX_DIFF_LENGTH), "diff"))}`;
  return `#### ${code(id)} since ${code(previous)}\n\n${table}\n${details}`;
}

function render(report: Report, sections: readonly Section[], maxBytes: number, effects = ""): string {
  const head = [`## ${TITLES[report.status]}\n\n${verdictLine(report)}\n`, effects].filter(Boolean);
  return fit(head, [findingsSection(report.findings), ...sections], maxBytes);
}

function findingsSection(findings: readonly Finding[]): Section {
  return { heading: "Findings", items: findings.toSorted(bySeverity).map(findingItem) };
}

/** Fits the sections into `maxBytes`, keeping whole items, and saying how many are left out. */
function fit(head: readonly string[], sections: readonly Section[], maxBytes: number): string {
  const filled = sections.filter(({ items }) => items.length > 0);
  const parts = [...head];
  let room = maxBytes - Buffer.byteLength(head.join("")) - 300 * (filled.length + 1);
  for (const [at, { heading, items, leads }] of filled.entries()) {
    // A long section leaves a little for those after it.
    const reserve = Math.min(maxBytes / 10, 20_000) * (filled.length - at - 1);
    const kept: string[] = [];
    for (const item of items) {
      const size = Buffer.byteLength(item) + 1;
      if (size > room - reserve) break;
      kept.push(item);
      room -= size;
    }
    const rest = items.length - kept.length;
    const section = `${heading}\n\n${kept.join("\n")}\n${rest > 0 ? `\n${count(rest, "more item")} did not fit here. The JSON report has every finding and release.\n` : ""}`;
    if (leads) parts.unshift(`## ${section}`);
    else parts.push(`### ${section}`);
  }
  return parts.join("\n");
}

export function reportMarkdown(report: Report, maxBytes = Infinity): string {
  const changes = { heading: "What changed", items: (report.comparisons ?? []).map(comparisonItem) };
  const datasets = { heading: "Datasets", items: (report.datasets ?? []).map(datasetItem) };
  const trials = { heading: "Trials", items: (report.trials ?? []).map(trialItem) };
  const staying = previewsLine(report, code);
  const previews = { heading: "Previews", items: staying === undefined ? [] : [staying] };
  return render(report, [datasets, trials, previews, changes], maxBytes, effectsMarkdown(report, maxBytes / 2));
}

export function publicationMarkdown(publication: Publication, dryRun: boolean, maxBytes = Infinity): string {
  const line = publicationLine(publication, dryRun);
  const held = { heading: HELD_HEADING, items: heldLines(publication).map((entry) => `- ${prose(entry)}`) };
  const items = changeLines(publication).map((change) => `- ${prose(change)}`);
  return (
    render(publication.report, [{ heading: line.replace(/:$/, ""), items, leads: true }, held], maxBytes) +
    (items.length === 0 ? `\n${line}\n` : "")
  );
}

function runRow(run: Run): string {
  const groups = [run.summary?.Critical, run.summary?.NonCritical];
  const counts = groups.map((group) => (group === undefined ? "unknown" : countsText(countsOf(group))));
  return `| ${code(releaseId(run))} | ${outcomeOf(run)} | ${counts.join(" | ")} |`;
}

function failedCaseItems(run: Run): string[] {
  const items = failedCases(run).map(({ name, outcome, message }) => {
    const reason = message === "" ? "" : `: ${code(shorten(message.trim().replace(/\s+/g, " "), MAX_MESSAGE_LENGTH))}`;
    return `${code(shorten(name, MAX_MESSAGE_LENGTH))} ${outcome}${reason}`;
  });
  return firstFew(items, MAX_FAILED_CASES, "other case").map((item) => `- In ${code(releaseId(run))}, ${item}`);
}

export function validationMarkdown({ runs, unchecked }: Validation, maxBytes: number): string {
  const title = statusOf(runs) === "pass" ? "✅ Validation passed" : "❌ Validation failed";
  const table = ["| Package | Result | Critical | Non-critical |", "| --- | --- | --- | --- |", ...runs.map(runRow)];
  const head =
    runs.length === 0
      ? "## Nothing was validated\n\nThe ARC lists no package.\n"
      : `## ${title}\n\n${table.join("\n")}\n`;
  const sections = [
    { heading: "Not checked", items: unchecked.map((sentence) => `- ${prose(sentence)}`) },
    findingsSection(runs.flatMap(({ findings }) => findings)),
    { heading: "Failed cases", items: runs.flatMap(failedCaseItems) },
  ];
  return fit([head], sections, maxBytes);
}

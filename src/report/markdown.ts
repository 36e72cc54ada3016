import type { Comparison } from "../model/comparison.js";
import { bySeverity, describePlace, type Finding } from "../model/finding.js";
import { releaseId } from "../model/release.js";
import type { Publication, Report } from "../model/report.js";
import { excerptsAtDifference } from "../text/visible-difference.js";
import { count, shorten } from "../text/wording.js";
import { code, fenced, prose } from "./markup.js";
import { changeLines, HELD_HEADING, heldLines, previewsLine, publicationLine, verdictLine } from "./summary.js";
import { trialItem } from "./trials.js";

interface Section {
  readonly heading: string;
  readonly items: readonly string[];
  /** Whether it is placed above the check's verdict. Findings are still given space first. */
  readonly leads?: boolean;
}

const MAX_MESSAGE_LENGTH = 2000;
const MAX_DIFF_LENGTH = 20_000;
const MAX_DIFFERENCES = 50;

const TITLES = { pass: "✅ Check passed", warn: "⚠️ Check passed with warnings", fail: "❌ Check failed" };

function findingItem(finding: Finding): string {
  const { level, rule, message, hint, paste } = finding;
  const lines = paste === undefined ? "" : `\n\n${fenced(paste, "yaml")}\n`;
  return `- **${level}** at ${code(describePlace(finding))} (${rule}): ${prose(shorten(message, MAX_MESSAGE_LENGTH))}<br>💡 ${prose(shorten(hint, MAX_MESSAGE_LENGTH))}${lines}`;
}

function comparisonItem({ id, previous, differences, diff }: Comparison & { readonly id: string }): string {
  const value = (text: string): string => (text === "" ? "*nothing*" : code(text.replace(/\s+/g, " ")));
  const rows = differences
    .slice(0, MAX_DIFFERENCES)
    .map(
      ({ subject, before, after }) =>
        `| ${code(shorten(subject, 200))} | ${excerptsAtDifference(before, after, 300).map(value).join(" | ")} |`,
    );
  const rest =
    differences.length > rows.length ? `\n\nAnd ${count(differences.length - rows.length, "other change")}.` : "";
  const table =
    rows.length === 0
      ? "The metadata and dependencies are the same."
      : `| Changed | Before | After |\n| --- | --- | --- |\n${rows.join("\n")}${rest}`;
  const details =
    diff === undefined
      ? ""
      : `\n<details><summary>Diff${diff.length > MAX_DIFF_LENGTH ? ", cut short" : ""}</summary>\n\n${fenced(shorten(diff, MAX_DIFF_LENGTH), "diff")}\n\n</details>\n`;
  return `#### ${code(id)} since ${code(previous)}\n\n${table}\n${details}`;
}

/** Fits the sections into `maxBytes`, keeping whole items, and saying how many are left out. */
function render(report: Report, sections: readonly Section[], maxBytes: number): string {
  const all: Section[] = [
    { heading: "Findings", items: report.findings.toSorted(bySeverity).map(findingItem) },
    ...sections,
  ];
  const filled = all.filter(({ items }) => items.length > 0);
  const parts = [`## ${TITLES[report.status]}\n\n${verdictLine(report)}\n`];
  let room = maxBytes - 300 * (filled.length + 1);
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
  const heading = report.status === "fail" ? "To be published once the check passes" : "To be published on merge";
  const items = report.pending.map(
    (release) => `- ${code(releaseId(release))}: ${prose(shorten(release.summary.trim().replace(/\s+/g, " "), 500))}`,
  );
  const nothing = items.length === 0 && report.status !== "fail" ? "\nNo release is waiting to be published.\n" : "";
  const changes = { heading: "What changed", items: (report.comparisons ?? []).map(comparisonItem) };
  const trials = { heading: "Trials", items: (report.trials ?? []).map(trialItem) };
  const staying = previewsLine(report, code);
  const previews = { heading: "Previews", items: staying === undefined ? [] : [staying] };
  return render(report, [trials, { heading, items }, previews, changes], maxBytes) + nothing;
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

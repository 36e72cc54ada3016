import { ConfigurationError, type AccessionError } from "../model/errors.js";
import { describePlace, type Finding } from "../model/finding.js";
import type { Publication, Report } from "../model/report.js";
import { count, printable } from "../text/wording.js";
import { datasetText } from "./datasets.js";
import { effectsText } from "./effects.js";
import {
  changeLines,
  HELD_HEADING,
  heldLines,
  pasteText,
  previewsLine,
  publicationLine,
  verdictLine,
} from "./summary.js";
import { trialsText } from "./trials.js";

const STYLES = { error: "1;31", warning: "1;33", notice: "1;34", strong: "1", faint: "2" };

export type Paint = (style: keyof typeof STYLES, text: string) => string;
export const PLAIN: Paint = (_, text) => text;
export const COLOURED: Paint = (style, text) => `\u001b[${STYLES[style]}m${text}\u001b[0m`;

const MAX_EXCERPT_WIDTH = 120;
const MAX_LISTED_ITEMS = 50;

/** A finding as a compiler would show it. */
export function findingText(finding: Finding, paint: Paint = PLAIN): string {
  const { level, rule, message, hint, line, column = 1, excerpt } = finding;
  const lines = [
    `${paint("strong", printable(describePlace(finding)))}: ${paint(level, level)}: ${printable(message)} ${paint("faint", `[${rule}]`)}`,
  ];
  if (line !== undefined && excerpt !== undefined) {
    const from = column > MAX_EXCERPT_WIDTH ? column - MAX_EXCERPT_WIDTH / 2 : 0;
    const shown = (end: number): string =>
      (from > 0 ? "…" : "") + printable(excerpt.slice(from, end)).replaceAll("\t", "→   ");
    const gutter = String(line).padStart(5);
    lines.push(
      `${paint("faint", `${gutter} |`)} ${shown(from + MAX_EXCERPT_WIDTH)}${excerpt.length > from + MAX_EXCERPT_WIDTH ? "…" : ""}`,
      `${paint("faint", `${" ".repeat(gutter.length)} |`)} ${" ".repeat(shown(column - 1).length)}${paint(level, "^")}`,
    );
  }
  return `${lines.join("\n")}\n  hint: ${printable(hint)}${pasteText(finding)}\n\n`;
}

export function findingsText(findings: readonly Finding[], paint?: Paint): string {
  return findings.map((finding) => findingText(finding, paint)).join("");
}

function list(items: readonly string[]): string {
  const rest = items.length > MAX_LISTED_ITEMS ? [`and ${count(items.length - MAX_LISTED_ITEMS, "other")}`] : [];
  return [...items.slice(0, MAX_LISTED_ITEMS), ...rest].map((item) => `  ${printable(item)}\n`).join("");
}

export function reportText(report: Report, paint?: Paint): string {
  const staying = previewsLine(report, printable);
  const previews = staying === undefined ? "" : `${staying}\n`;
  const checked = findingsText(report.findings, paint) + trialsText(report.trials ?? []);
  const datasets = (report.datasets ?? []).map(datasetText).join("");
  return `${checked}${verdictLine(report)}\n${effectsText(report)}${datasets}${previews}`;
}

export function publicationText(publication: Publication, dryRun: boolean, paint?: Paint): string {
  const checked = reportText({ ...publication.report, pending: [], previews: [] }, paint);
  const held = publication.held.length === 0 ? "" : `${HELD_HEADING}:\n${list(heldLines(publication))}`;
  return `${checked}${publicationLine(publication, dryRun)}\n${list(changeLines(publication))}${held}`;
}

export function errorText(error: AccessionError, paint: Paint = PLAIN): string {
  const findings = error instanceof ConfigurationError ? findingsText(error.findings, paint) : "";
  return `${findings}${paint("error", "error")}: ${printable(error.message)}\n  hint: ${printable(error.hint)}\n`;
}

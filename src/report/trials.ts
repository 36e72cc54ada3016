import { releaseId } from "../model/release.js";
import type { Trial } from "../model/run.js";
import { printable } from "../text/wording.js";
import { code, fenced } from "./markup.js";
import { countsText } from "./summary.js";

const OUTCOMES: Readonly<Record<Trial["outcome"], string>> = {
  passed: "ran, and the ARC passed",
  failed: "ran, and the ARC failed",
  broken: "broke the contract for results",
  skipped: "was not run",
};

/** `name` escapes users' text for the output format. */
function trialLine(trial: Trial, name: (text: string) => string): string {
  const { arc, outcome, counts } = trial;
  const verdict = trial.installable === false ? "cannot be installed" : OUTCOMES[outcome];
  const line = `${name(releaseId(trial))} on ${arc === null ? "the example ARC" : name(arc)} ${verdict}.`;
  if (counts === undefined) return line;
  return `${line} Critical: ${countsText(counts.critical)}. Non-critical: ${countsText(counts.nonCritical)}.`;
}

export function trialsText(trials: readonly Trial[]): string {
  const lines = trials.flatMap((trial) => {
    const output = trial.output ? trial.output.split("\n") : [];
    return [`  ${trialLine(trial, printable)}`, ...output.map((line) => `    | ${printable(line)}`)];
  });
  return lines.length === 0 ? "" : `Trials:\n${lines.join("\n")}\n\n`;
}

export function trialItem(trial: Trial): string {
  const item = `- ${trialLine(trial, code)}`;
  if (!trial.output) return item;
  return `${item}\n\n<details><summary>The end of its output</summary>\n\n${fenced(trial.output, "text")}\n\n</details>\n`;
}

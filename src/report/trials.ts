import { releaseId } from "../model/release.js";
import type { CaseChanges, Trial } from "../model/run.js";
import { firstFew, printable, quote, shorten } from "../text/wording.js";
import { escapeCommands } from "../text/workflow-commands.js";
import { code, fenced } from "./markup.js";
import { countsText } from "./summary.js";

const OUTCOMES: Readonly<Record<Trial["outcome"], string>> = {
  passed: "ran, and the ARC passed",
  failed: "ran, and the ARC failed",
  broken: "broke the contract for results",
  skipped: "was not run",
};

const CHANGES: readonly (readonly [list: keyof CaseChanges, label: string])[] = [
  ["newlyFailing", "Newly failing"],
  ["newlyPassing", "Newly passing"],
  ["added", "New cases"],
  ["gone", "Cases gone"],
];
const MAX_NAMED_CASES = 10;
const MAX_NAME_CHARACTERS = 120;

function verdictOf({ outcome, installable }: Pick<Trial, "outcome" | "installable">): string {
  return installable === false ? "cannot be installed" : OUTCOMES[outcome];
}

/** How the trial differs from the previous release's. `name` escapes a case's name for the output format. */
function changeLines({ previous }: Trial, name: (text: string) => string): string[] {
  if (previous === undefined) return [];
  const { version, cases } = previous;
  const before = `Before it, ${version} ${verdictOf(previous)}`;
  if (cases === undefined) return [`${before}, so there is nothing to compare.`];
  const lists = CHANGES.filter(([list]) => cases[list].length > 0).map(([list, label]) => {
    const names = cases[list].map((text) => name(shorten(text, MAX_NAME_CHARACTERS)));
    return `${label}: ${firstFew(names, MAX_NAMED_CASES, "other case").join(", ")}`;
  });
  return lists.length === 0 ? [`${before}, with the same result for each case.`] : [`${before}.`, ...lists];
}

/** `name` escapes users' text for the output format. */
function trialLine(trial: Trial, name: (text: string) => string): string {
  const { arc, counts } = trial;
  const line = `${name(releaseId(trial))} on ${arc === null ? "the example ARC" : name(arc)} ${verdictOf(trial)}.`;
  if (counts === undefined) return line;
  return `${line} Critical: ${countsText(counts.critical)}. Non-critical: ${countsText(counts.nonCritical)}.`;
}

export function trialsText(trials: readonly Trial[]): string {
  const lines = trials.flatMap((trial) => {
    const output = trial.output ? trial.output.split("\n") : [];
    const changes = changeLines(trial, quote).map((line) => `    ${escapeCommands(line)}`);
    return [`  ${trialLine(trial, printable)}`, ...changes, ...output.map((line) => `    | ${printable(line)}`)];
  });
  return lines.length === 0 ? "" : `Trials:\n${lines.join("\n")}\n\n`;
}

export function trialItem(trial: Trial): string {
  const changes = changeLines(trial, code).map((line) => `\n  - ${line}`);
  const item = `- ${trialLine(trial, code)}${changes.join("")}`;
  if (!trial.output) return item;
  return `${item}\n\n<details><summary>The end of its output</summary>\n\n${fenced(trial.output, "text")}\n\n</details>\n`;
}

/** The job's log and annotations. All text goes through here, because the runner obeys commands that it finds in the log. */
import { posix } from "node:path";
import { error, info, notice, warning } from "@actions/core";
import { bySeverity, type Finding } from "../model/finding.js";
import type { Level } from "../model/rule.js";
import { pasteText } from "../report/summary.js";
import { printable, shorten } from "../text/wording.js";
import { escapeCommands } from "../text/workflow-commands.js";

const ANNOTATE = { error, warning, notice };
/** GitHub shows this many annotations of each level for a step, and cuts their text at this length. */
const MAX_PER_LEVEL = 10;
const MAX_ANNOTATION_LENGTH = 4000;

export function log(text: string): void {
  info(escapeCommands(text.trimEnd()));
}

export function announce(level: Level, text: string): void {
  ANNOTATE[level](shorten(escapeCommands(text), MAX_ANNOTATION_LENGTH), { title: "accession" });
}

/** `prefix` is the registry's root within the repository. */
export function annotate(findings: readonly Finding[], prefix: string): void {
  const used = { error: 0, warning: 0, notice: 0 };
  for (const { level, rule, file, line, column, message, hint, paste } of findings.toSorted(bySeverity)) {
    if (used[level]++ >= MAX_PER_LEVEL) continue;
    const text = `${shorten(printable(message), MAX_ANNOTATION_LENGTH / 2)}\n${printable(hint)}${pasteText({ paste })}`;
    ANNOTATE[level](shorten(escapeCommands(text), MAX_ANNOTATION_LENGTH), {
      title: rule,
      file: escapeCommands(printable(posix.join(prefix, file))),
      startLine: line,
      startColumn: column,
    });
  }
}

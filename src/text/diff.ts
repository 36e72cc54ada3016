/** The changed lines of two texts. The browser shares this file. */
import { structuredPatch } from "diff";
import { appearance, spelledOut } from "./visible-difference.js";

/** Computing a diff takes up to (changed lines × all lines) steps. */
const MAX_CHANGED_LINES = 2000;
const MAX_DIFF_STEPS = 50_000_000;
const MAX_LINES = 200_000;

/** Nothing for a text that was all but rewritten or is very long. */
export function unifiedDiff(earlier: string, later: string): string | undefined {
  const lines = earlier.split("\n", MAX_LINES).length + later.split("\n", MAX_LINES).length;
  if (lines > MAX_LINES) return undefined;
  const maxEditLength = Math.min(MAX_CHANGED_LINES, Math.floor(MAX_DIFF_STEPS / lines));
  return structuredPatch("", "", earlier, later, "", "", { context: 3, maxEditLength })
    ?.hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...withHiddenChangesShown(hunk.lines),
    ])
    .join("\n");
}

/** A line that is removed and added again with only its white space or invisible characters changed is spelled out. */
function withHiddenChangesShown(lines: readonly string[]): string[] {
  // Indentation by spaces can be seen.
  const lookOf = (line: string): string =>
    `${/^.(\s*)/.exec(line)?.[1]?.replaceAll("\t", "    ").length ?? 0} ${appearance(line.slice(1))}`;
  const removed = new Set(lines.filter((line) => line.startsWith("-")).map(lookOf));
  const moved = new Set(lines.filter((line) => line.startsWith("-")).map((line) => line.slice(1)));
  const hidden = new Set(
    lines.filter((line) => line.startsWith("+") && !moved.has(line.slice(1)) && removed.has(lookOf(line))).map(lookOf),
  );
  return lines.map((line) =>
    /^[-+]/.test(line) && hidden.has(lookOf(line)) ? line.charAt(0) + spelledOut(line.slice(1)) : line,
  );
}

/** What changed from one version to the next. Reviewers otherwise see only a whole new file. */
import { structuredPatch } from "diff";
import { appearance, spelledOut } from "../text/contrast.js";
import { isRecord } from "./json-schema.js";
import type { Metadata } from "./release.js";

export interface Comparable {
  readonly version: string;
  readonly metadata: Metadata;
  readonly dependencies?: readonly string[];
  readonly files: readonly { readonly path: string; readonly sha256: string }[];
  readonly remoteFiles?: Comparable["files"];
  /** A script's source. */
  readonly text?: string;
}

export interface Difference {
  /** A metadata field, `Dependencies`, or a data package's file. */
  readonly subject: string;
  readonly before: string;
  readonly after: string;
}

export interface Comparison {
  /** The version compared with. */
  readonly previous: string;
  readonly differences: readonly Difference[];
  /** A unified diff. Absent for data packages, and for a script that was all but rewritten or is very long. */
  readonly diff?: string;
}

/** A diff's work is at most its changed lines times all lines. */
const MAX_CHANGED_LINES = 2000;
const MAX_DIFF_STEPS = 50_000_000;
const MAX_LINES = 200_000;

function display(value: unknown): string {
  if (Array.isArray(value)) return value.map(display).join("; ");
  if (isRecord(value)) return Object.values(value).map(display).join(", ");
  if (value === undefined) return "";
  return typeof value === "string" ? value.trim() : JSON.stringify(value);
}

function subjects({ metadata, dependencies, files, remoteFiles = [], text }: Comparable): Map<string, string> {
  const fields = Object.entries({ ...metadata, Dependencies: dependencies }).filter(
    ([field]) => !/Version(Suffix)?$|^Publish$/.test(field),
  );
  const hashes =
    text === undefined
      ? [...files, ...remoteFiles].map(({ path, sha256 }) => [`File ${path}`, sha256.slice(0, 12)] as const)
      : [];
  return new Map([...fields.map(([field, value]) => [field, display(value)] as const), ...hashes]);
}

export function compare(earlier: Comparable, later: Comparable): Comparison {
  const before = subjects(earlier);
  const after = subjects(later);
  const differences = [...new Set([...after.keys(), ...before.keys()])]
    .map((subject) => ({ subject, before: before.get(subject) ?? "", after: after.get(subject) ?? "" }))
    .filter((difference) => difference.before !== difference.after);
  const diff =
    earlier.text === undefined || later.text === undefined ? undefined : unifiedDiff(earlier.text, later.text);
  return { previous: earlier.version, differences, diff };
}

function unifiedDiff(earlier: string, later: string): string | undefined {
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

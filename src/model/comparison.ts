/** What changed from one version to the next. Reviewers otherwise see only a whole new file. */
import { structuredPatch } from "diff";
import { isRecord } from "./json-schema.js";
import type { Metadata } from "./release.js";

export interface Comparable {
  readonly version: string;
  readonly metadata: Metadata;
  readonly dependencies?: readonly string[];
  readonly files: readonly { readonly path: string; readonly sha256: string }[];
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
  /** A unified diff. Absent for data packages, and for a script that was all but rewritten. */
  readonly diff?: string;
}

/** Bounds the diff's quadratic work. */
const MAX_CHANGED_LINES = 2000;

function display(value: unknown): string {
  if (Array.isArray(value)) return value.map(display).join("; ");
  if (isRecord(value)) return Object.values(value).map(display).join(", ");
  if (value === undefined) return "";
  return typeof value === "string" ? value.trim() : JSON.stringify(value);
}

function subjects({ metadata, dependencies, files, text }: Comparable): Map<string, string> {
  const fields = Object.entries({ ...metadata, Dependencies: dependencies }).filter(
    ([field]) => !/Version(Suffix)?$|^Publish$/.test(field),
  );
  const hashes =
    text === undefined ? files.map(({ path, sha256 }) => [`File ${path}`, sha256.slice(0, 12)] as const) : [];
  return new Map([...fields.map(([field, value]) => [field, display(value)] as const), ...hashes]);
}

export function compare(earlier: Comparable, later: Comparable): Comparison {
  const before = subjects(earlier);
  const after = subjects(later);
  const differences = [...new Set([...after.keys(), ...before.keys()])]
    .map((subject) => ({ subject, before: before.get(subject) ?? "", after: after.get(subject) ?? "" }))
    .filter((difference) => difference.before !== difference.after);
  const patch =
    earlier.text === undefined || later.text === undefined
      ? undefined
      : structuredPatch("", "", earlier.text, later.text, "", "", { context: 3, maxEditLength: MAX_CHANGED_LINES });
  const diff = patch?.hunks
    .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
    .join("\n");
  return { previous: earlier.version, differences, diff };
}

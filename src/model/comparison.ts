/** What changed from one version to the next. Reviewers otherwise see only a whole new file. */
import { unifiedDiff } from "../text/diff.js";
import { isRecord } from "./json-schema.js";
import type { Metadata } from "./release.js";

interface Comparable {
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

function display(value: unknown): string {
  if (Array.isArray(value)) return value.map(display).join("; ");
  if (isRecord(value)) return Object.values(value).map(display).join(", ");
  if (value === undefined) return "";
  return typeof value === "string" ? value.trim() : JSON.stringify(value);
}

function subjects(
  { metadata, dependencies, files, remoteFiles = [] }: Comparable,
  withFiles: boolean,
): Map<string, string> {
  const shown = new Map<string, string>();
  for (const [field, value] of Object.entries(metadata)) {
    if (!/Version(Suffix)?$|^Publish$/.test(field)) shown.set(field, display(value));
  }
  shown.set("Dependencies", display(dependencies));
  for (const { path, sha256 } of withFiles ? [...files, ...remoteFiles] : []) {
    shown.set(`File ${path}`, sha256.slice(0, 12));
  }
  return shown;
}

/** The differences in the metadata and, if `withFiles` is set, in the files' hashes. */
export function differencesBetween(earlier: Comparable, later: Comparable, withFiles: boolean): Difference[] {
  return differing(subjects(earlier, withFiles), subjects(later, withFiles));
}

export function differing(before: ReadonlyMap<string, string>, after: ReadonlyMap<string, string>): Difference[] {
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((subject) => ({ subject, before: before.get(subject) ?? "", after: after.get(subject) ?? "" }))
    .filter((difference) => difference.before !== difference.after);
}

export function compare(earlier: Comparable, later: Comparable): Comparison {
  const previous = earlier.version;
  if (earlier.text === undefined || later.text === undefined) {
    return { previous, differences: differencesBetween(earlier, later, true) };
  }
  return {
    previous,
    differences: differencesBetween(earlier, later, false),
    diff: unifiedDiff(earlier.text, later.text),
  };
}

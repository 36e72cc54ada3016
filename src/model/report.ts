import type { Comparison } from "./comparison.js";
import type { Dataset } from "./dataset.js";
import type { Effect } from "./effect.js";
import { byPlace, hasErrors, type Finding } from "./finding.js";
import type { Revision } from "./generated/revision.js";
import type { ReleaseId } from "./release.js";
import type { Trial } from "./run.js";

interface Pending extends ReleaseId {
  readonly summary: string;
}

/** The outcome of a check. Every output format is made from this one value. */
export interface Report {
  readonly status: "pass" | "warn" | "fail";
  /** Whether warnings fail. */
  readonly strict: boolean;
  /** The paths of the packages that were read. */
  readonly checked: readonly string[];
  readonly findings: readonly Finding[];
  /** The releases that are ready to be published. */
  readonly pending: readonly Pending[];
  /** What else merging or publishing does. */
  readonly effects?: readonly Effect[];
  /** Whether a change was checked, and not the registry as it stands. */
  readonly isProposal?: boolean;
  /** The valid versions that do not ask to be published. */
  readonly previews?: readonly ReleaseId[];
  /** How new versions, each named by its `id`, differ from their predecessors. */
  readonly comparisons?: readonly (Comparison & { readonly id: string })[];
  /** The data releases among `pending`. */
  readonly datasets?: readonly Dataset[];
  readonly trials?: readonly Trial[];
}

export function createReport(parts: Omit<Report, "status" | "strict">, strict = false): Report {
  const { checked, findings, pending, previews } = parts;
  return {
    status: statusOf(findings, strict),
    strict,
    checked,
    findings: findings.toSorted(byPlace),
    pending,
    previews,
  };
}

function statusOf(findings: readonly Finding[], strict: boolean): Report["status"] {
  if (hasErrors(findings)) return "fail";
  if (!findings.some(({ level }) => level === "warning")) return "pass";
  return strict ? "fail" : "warn";
}

/** The outcome of publishing, or of planning to. */
export interface Publication {
  readonly report: Report;
  /** The newest revision afterwards; 0 if there is none. */
  readonly revision: number;
  /** What that revision holds, if it is new. */
  readonly changes: Revision["changes"] | undefined;
  /** The files under `index/` that change. */
  readonly files: readonly string[];
  /** Whether the check's failure kept every release back. */
  readonly stopped: boolean;
  /** The packages that were kept back while the others went out. */
  readonly held: readonly HeldPackage[];
}

export interface HeldPackage extends ReleaseId {
  readonly path: string;
  /** The rules of the findings that keep it back. */
  readonly rules: readonly string[];
}

/** What git-filter-repo must take out of history. */
export interface Purge {
  /** Staged packages, by their path in the repository. */
  readonly paths: readonly string[];
  /** git's ids of file contents, which go wherever they are. */
  readonly blobs: readonly string[];
  /** The address to clone and push to. Without one, the repository is rewritten where it is. */
  readonly origin: string | undefined;
}

/** The outcome of verifying an index. */
export interface VerificationReport {
  readonly status: "pass" | "fail";
  readonly revisions: number;
  readonly releases: number;
  readonly findings: readonly Finding[];
  /** How many files are kept elsewhere, and whether they were checked. */
  readonly remote: { readonly files: number; readonly fetched: boolean };
  /** Whether the newest revision is signed, by whichever key. */
  readonly signed: boolean;
  /** Whether it was checked who signed the newest revision. */
  readonly keyChecked: boolean;
  /** Set if git's history was searched, for this many removed releases. */
  readonly history?: { readonly removed: number; readonly purge: Purge | undefined };
}

import type { StagedPackage } from "../kinds/kind.js";
import { isError, type Finding } from "../model/finding.js";
import { releaseId, type Candidate, type Release } from "../model/release.js";
import { createReport, type Report } from "../model/report.js";
import { withParents } from "../model/tree.js";
import { withSecretsHidden } from "../rules/secret.js";
import { releasesIn, type Chain } from "../store/chain.js";

/** What a check found, in the detail that publishing and the site need. */
export interface Verdict {
  readonly findings: Finding[];
  /** The paths of the packages that were read. */
  readonly checked: string[];
  /** The packages that were read and whose version is not published, valid or not. */
  readonly unpublished: StagedPackage[];
  readonly candidates: Candidate[];
  /** The ids of the releases that are staged as they were published. Only ids are kept, to save memory. */
  readonly unchanged: string[];
}

export function pendingOf({ candidates }: Verdict): Candidate[] {
  return candidates.filter(({ record }) => record.metadata.Publish);
}

export function unchangedIn(chain: Chain, { unchanged }: Verdict): Release[] {
  const ids = new Set(unchanged);
  return releasesIn(chain).filter((release) => ids.has(releaseId(release)));
}

/** Adds what a later step found. A package that now has an error is no longer a candidate. */
export function withFindings(verdict: Verdict, findings: readonly Finding[]): Verdict {
  const failed = new Set(findings.filter(isError).flatMap(({ file }) => withParents(file)));
  return {
    ...verdict,
    findings: [...verdict.findings, ...findings],
    candidates: verdict.candidates.filter(({ path }) => !failed.has(path)),
  };
}

export function reportOf(verdict: Verdict, strict = false): Report {
  const pending = pendingOf(verdict).map(({ record: { name, version, metadata } }) => ({
    name,
    version,
    summary: metadata.Summary,
  }));
  const previews = verdict.candidates
    .filter(({ record }) => !record.metadata.Publish)
    .map(({ record: { name, version } }) => ({ name, version }));
  const findings = withSecretsHidden(verdict.findings);
  return createReport({ checked: verdict.checked, findings, pending, previews }, strict);
}

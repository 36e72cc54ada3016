import type { Configuration } from "../config/configuration.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import type { Finding } from "../model/finding.js";
import { notPlain } from "../model/not-plain.js";
import type { Progress } from "../model/progress.js";
import type { Candidate, Release } from "../model/release.js";
import { createReport, type Report } from "../model/report.js";
import { entryAt, type Entry, type Tree } from "../model/tree.js";
import { foldersWithClaim, isIgnored, scanFolder, type StagedPackage } from "../staging/scan.js";
import { EVERYTHING, type Scope } from "../staging/scope.js";
import type { Published } from "../store/published.js";
import { releasesByFolder, removed, stagedPath } from "./history.js";
import { Names, rivalClaims } from "./identity.js";
import { judge } from "./judge.js";
import { applyLevels } from "./levels.js";
import { declaredFields } from "./policy.js";
import type { Proposal } from "./review.js";
import { withdrawalFaults } from "./withdrawals.js";

/** What is to be checked, and what it is judged by. */
export interface Snapshot {
  /** Holds the staging area. */
  readonly tree: Tree;
  readonly staging: string;
  readonly configuration: Configuration;
  readonly published: Published;
  readonly scope?: Scope;
  /** Set for a change, whose own configuration is checked but judges nothing. */
  readonly proposal?: Proposal & { readonly configuration: Configuration };
  /** What was found while the snapshot was taken. */
  readonly findings?: readonly Finding[];
}

export interface Verdict {
  readonly findings: Finding[];
  /** The paths of the packages that were read. */
  readonly checked: string[];
  /** The packages that were read and whose version is not published, valid or not. */
  readonly unpublished: StagedPackage[];
  readonly candidates: Candidate[];
  /** Published releases that are staged as they were published. */
  readonly unchanged: Release[];
}

export async function check(snapshot: Snapshot, progress?: Progress): Promise<Verdict> {
  const { tree, staging, configuration, published, proposal, scope = EVERYTHING } = snapshot;
  const verdict: Verdict = { findings: [], checked: [], unpublished: [], candidates: [], unchanged: [] };
  const general = [...configuration.warnings, ...(snapshot.findings ?? [])];
  const entries = new Map((await stagingEntries(snapshot, general)).map((entry) => [entry.name, entry]));
  const inScope = (name: string): boolean => scope(`${staging}/${name}`);
  const claims = await foldersWithClaim(tree, staging, [...entries.values()]);
  const names = new Names(
    published.catalog,
    claims.sort((a, b) => Number(inScope(a)) - Number(inScope(b))),
  );
  const releasesFrom = releasesByFolder(published);
  const declared = declaredFields(configuration.policies);

  const everStaged = published.catalog.flatMap(({ name, stagedAs = [] }) => [name, ...stagedAs]);
  const folders = [...new Set([...entries.keys(), ...everStaged])].filter(inScope);
  for (const [at, name] of folders.entries()) {
    progress?.("Checking", at, folders.length);
    const entry = entries.get(name);
    const { packages = [], findings = [] } = entry === undefined ? {} : await scanFolder(tree, staging, entry);
    general.push(...findings.filter(({ rule, file }) => rule === "name" || scope(file)));
    const releases = await releasesFrom(name);
    const settled = new Map(releases.map((release) => [stagedPath(staging, release), release]));
    const rank = (path: string): number => (settled.has(path) ? 0 : scope(path) ? 2 : 1);
    const siblings = packages.toSorted((a, b) => rank(a.path) - rank(b.path));

    for (const staged of packages.filter(({ path }) => scope(path))) {
      const judgement = await judge(staged, {
        tree,
        configuration,
        published,
        proposal,
        names,
        declared,
        releases,
        siblings,
      });
      verdict.checked.push(staged.path);
      if (!releases.some(({ version }) => version === staged.version)) verdict.unpublished.push(staged);
      for (const finding of judgement.findings) verdict.findings.push(finding);
      if (judgement.candidate) verdict.candidates.push(judgement.candidate);
      if (judgement.unchanged) verdict.unchanged.push(judgement.unchanged);
    }
    const present = new Set([...packages.map(({ version }) => version), ...findings.map(({ file }) => file)]);
    for (const [path, release] of settled) {
      const gone =
        scope(path) &&
        (release.stagedAs ?? release.name) === name &&
        !present.has(release.version) &&
        !present.has(path);
      const warning = gone ? removed(staging, release) : undefined;
      if (warning !== undefined) general.push(warning);
    }
  }
  const pending = pendingOf(verdict).map(({ record }) => record);
  const faults = await withdrawalFaults(proposal?.configuration ?? configuration, published, pending);
  if (proposal === undefined && faults.length > 0) throw new ConfigurationError(faults);
  const findings = [
    ...verdict.findings,
    ...faults,
    ...applyLevels([...general, ...rivalClaims(verdict.candidates)], configuration.settings),
  ];
  return { ...verdict, findings };
}

async function stagingEntries({ tree, staging, published, scope }: Snapshot, findings: Finding[]): Promise<Entry[]> {
  const area = await entryAt(tree, staging);
  if (area === undefined && published.revision === 0 && scope === undefined) throw noStagingArea(staging);
  if (area?.type === "folder") return (await tree.list(staging)).filter((entry) => !isIgnored(entry));
  if (area !== undefined) findings.push(notPlain(staging, area.type));
  return [];
}

export function noStagingArea(staging: string): UsageError {
  const hint =
    "Run this in a registry's root, or point at it with `-C` or the Action's `path`. `accession init` makes a new registry.";
  return new UsageError(`There is no staging area: the folder ${staging} does not exist.`, hint);
}

export function pendingOf({ candidates }: Verdict): Candidate[] {
  return candidates.filter(({ record }) => record.metadata.Publish);
}

export function reportOf(verdict: Verdict, strict = false): Report {
  const pending = pendingOf(verdict).map(({ record: { name, version, metadata } }) => ({
    name,
    version,
    summary: metadata.Summary,
  }));
  return createReport({ checked: verdict.checked, findings: verdict.findings, pending }, strict);
}

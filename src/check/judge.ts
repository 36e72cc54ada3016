import type { Configuration } from "../config/configuration.js";
import { hasErrors, unlessRefused, type Finding } from "../model/finding.js";
import type { JsonSchema } from "../model/json-schema.js";
import type { Candidate, ListedRelease, Release } from "../model/release.js";
import type { Tree } from "../model/tree.js";
import type { StagedPackage } from "../staging/scan.js";
import type { Published } from "../store/published.js";
import { hasSameBytes, immutable } from "./history.js";
import { versionClash, type Names } from "./identity.js";
import { takeIn } from "./intake.js";
import { applyLevels } from "./levels.js";
import { applyPolicies } from "./policy.js";
import { newHookHost, notOwner, placeholder, similarName, type Proposal } from "./review.js";

export interface Surroundings {
  readonly tree: Tree;
  readonly configuration: Configuration;
  readonly published: Published;
  readonly proposal: Proposal | undefined;
  readonly names: Names;
  readonly declared: readonly JsonSchema[];
  /** The releases that came from this package's folder. */
  readonly releases: readonly ListedRelease[];
  /** The packages in that folder, this one included. Of two that clash, the earlier keeps the version. */
  readonly siblings: readonly StagedPackage[];
}

export interface Judgement {
  readonly findings: readonly Finding[];
  /** Set if the package is valid and not published. */
  readonly candidate?: Candidate;
  /** Set if these very bytes are published. */
  readonly unchanged?: Release;
}

/** Applies every rule to one package. */
export async function judge(staged: StagedPackage, surroundings: Surroundings): Promise<Judgement> {
  const { tree, configuration, published, proposal, names, releases, siblings } = surroundings;
  const release = releases.find(({ version }) => version === staged.version);
  const raw: Finding[] = [];
  const intake = await unlessRefused(raw, () => takeIn(tree, staged, release === undefined));
  if (intake === undefined) return { findings: raw };
  const { files } = intake;
  if (intake.faults.length > 0 && (release !== undefined || files.length === 0)) return { findings: intake.faults };
  if (release !== undefined && hasSameBytes(release, files)) return { findings: [], unchanged: release };

  const senior = [...siblings.slice(0, siblings.indexOf(staged)), ...releases.filter((other) => other !== release)];
  const clash = names.caseClash(staged) ?? versionClash(staged, senior);
  if (release !== undefined) {
    const taken = [...releases, ...siblings].map(({ version }) => version);
    return { findings: [clash ?? (await immutable(staged, files, release, taken, published.source))] };
  }

  const { findings: faults, kind, record, document } = await intake.read(surroundings.declared);
  const breaches =
    document && (await unlessRefused(faults, () => applyPolicies(configuration.policies, document, kind, faults)));
  const isNew = releases.length === 0;
  const aids = [
    ...notOwner(record?.name ?? staged.name, staged.path, configuration.settings, proposal?.author),
    ...(record && document ? placeholder(record.metadata, document) : []),
    ...(isNew && document ? similarName(staged.name, published.catalog, document) : []),
    // In a whole staging area every first release would be flagged, with nobody reviewing it.
    ...((proposal ?? !isNew) && record && document ? newHookHost(record.metadata, releases, document) : []),
  ];
  const findings = applyLevels(
    [...(clash ? [clash] : []), ...intake.faults, ...faults, ...(breaches ?? []), ...aids],
    configuration.settings,
  );
  if (record === undefined || document === undefined || hasErrors(findings)) return { findings };
  if (record.name === staged.name) return { findings, candidate: { path: staged.path, record, files } };

  const namesakes = (await published.record(record.name))?.releases ?? [];
  const fault = names.claimFault(record.name, staged, document.locate(["Name"])) ?? versionClash(staged, namesakes);
  if (fault !== undefined) return { findings: [...findings.filter(({ rule }) => rule !== "name-mismatch"), fault] };
  return { findings, candidate: { path: staged.path, record: { ...record, stagedAs: staged.name }, files } };
}

import { check } from "../check/check.js";
import { holdsCorrections } from "../check/corrections.js";
import { findLostFiles } from "../check/lost-files.js";
import type { WholeSnapshot } from "../check/snapshot.js";
import { pendingOf, reportOf, unchangedIn, type Verdict } from "../check/verdict.js";
import type { Progress } from "../model/environment.js";
import { failsCheck, hasErrors } from "../model/finding.js";
import { validateScriptIndex } from "../model/generated/script-index.js";
import type { Settings } from "../model/generated/settings.js";
import type { Candidate, Release } from "../model/release.js";
import type { HeldPackage, Publication, Report } from "../model/report.js";
import { bytesOf, withParents, writeOf, type Tree, type Write } from "../model/tree.js";
import { extend, releasesIn, type Chain } from "../store/chain.js";
import { derivedFiles, strayFiles } from "../store/derive.js";
import { dueRewrites } from "../store/erasure.js";
import { readDerived } from "../store/index-file.js";
import { INDEX, PACKAGES, PREVIEW_INDEX } from "../store/layout.js";
import { previewEntries, scriptIndexText } from "../store/script-index.js";
import { removedFiles } from "../store/stored-files.js";
import type { FetchUpstream, Mirrored } from "./mirror.js";
import { nextRevision, type NewRevision, type Stamp } from "./revision.js";
import type { Signing } from "./signing.js";
import { pendingWithdrawals } from "./withdrawals.js";

export interface PlanOptions extends Signing {
  readonly strict: boolean;
  /** The default is the configuration's. */
  readonly onError: Settings["on-error"];
  readonly progress: Progress | undefined;
  /** Without it, nothing is mirrored. */
  readonly fetchUpstream?: FetchUpstream;
}

/** Changes to `index/`. Writes are in a safe order: stored files, then the revision, then what is derived from it. */
export interface IndexUpdate {
  readonly writes: readonly Write[];
  readonly removals: readonly string[];
  /** The index afterwards. */
  readonly chain: Chain;
}

export interface Planned extends IndexUpdate {
  readonly publication: Publication;
}

export interface Plan extends Planned {
  readonly snapshot: WholeSnapshot;
  readonly verdict: Verdict;
  /** The candidates that stay unpublished. */
  readonly previews: readonly Candidate[];
  /** Set if the index itself cannot be trusted. Then nothing is planned, and nothing may be served from it. */
  readonly blocked: boolean;
}

/** Works out what publishing would do, and writes nothing. No fault of a staged package keeps a withdrawal back. */
export async function planPublication(taken: WholeSnapshot, stamp: Stamp, options: PlanOptions): Promise<Plan> {
  const { snapshot, restores } = await withRestores(taken);
  const { settings } = snapshot.configuration;
  const { strict, onError = settings["on-error"] ?? "stop" } = options;
  const verdict = await check(snapshot, options.progress);
  const report = reportOf(verdict, strict);
  const blocked = hasErrors(snapshot.findings ?? []);
  const stops = blocked || (report.status === "fail" && onError === "stop");
  const held = stops ? [] : heldPackages(verdict, report);
  const additions = stops ? [] : pendingOf(verdict).filter(({ path }) => !held.some((staged) => staged.path === path));
  const added = new Set(additions);
  const previews = verdict.candidates.filter((candidate) => !added.has(candidate));

  const pending = pendingWithdrawals(
    settings,
    snapshot.chain,
    additions.map(({ record }) => record),
  );
  const withdrawals = holdsCorrections(report) ? { ...pending, corrections: undefined } : pending;
  const mirrored = await mirroredIn(snapshot, verdict, stops ? undefined : options.fetchUpstream);
  const releases = [...additions, ...mirrored.additions];
  const revision = blocked ? undefined : await nextRevision(snapshot, releases, withdrawals, stamp, options);
  let update = noUpdate(snapshot);
  // A takedown is finished even if a package's error stops publishing.
  const isIdle = stops ? blocked || !(await hasUnfinishedTakedown(snapshot)) : await isUnused(snapshot, verdict);
  if (revision !== undefined || !isIdle) {
    const ours = revision?.content.changes.releases.filter(({ imported }) => imported === undefined) ?? [];
    const released = [...unchangedIn(snapshot.chain, verdict), ...ours];
    update = await planUpdate(snapshot, revision, [await previewFile(snapshot.index, released, previews, stamp)]);
  }
  if (!blocked) update = { ...update, writes: [...restores, ...update.writes] };
  const publication = { ...publicationOf(withWarnings(report, mirrored), update, revision), held, stopped: stops };
  return { ...update, snapshot, verdict, previews, blocked, publication };
}

async function mirroredIn(
  snapshot: WholeSnapshot,
  { candidates }: Verdict,
  fetchUpstream: FetchUpstream | undefined,
): Promise<Mirrored> {
  const { mirror } = snapshot.configuration.settings;
  if (mirror === undefined || fetchUpstream === undefined) return { additions: [], findings: [] };
  const { planMirror } = await import("./mirror.js");
  return planMirror(snapshot, mirror, candidates, fetchUpstream);
}

/** Another registry's faults are reported, but fail no run of ours, even a strict one. */
function withWarnings(report: Report, { findings }: Mirrored): Report {
  if (findings.length === 0) return report;
  const status = report.status === "fail" ? "fail" : "warn";
  return { ...report, status, findings: [...findings, ...report.findings] };
}

/** The writes that put lost stored files back. Such a file no longer blocks the run, and any other that is lost gets a warning. */
async function withRestores(snapshot: WholeSnapshot): Promise<{ snapshot: WholeSnapshot; restores: Write[] }> {
  const lost = await findLostFiles(snapshot, snapshot.index, releasesIn(snapshot.chain));
  const restores = lost.flatMap(({ restore }) => restore ?? []);
  const restored = new Set(restores.map(({ path }) => path));
  const findings = (snapshot.findings ?? []).filter(({ file }) => !restored.has(file));
  const reported = new Set(findings.map(({ file }) => file));
  const hint = "Publishing restores it from the same bytes in the staging area.";
  for (const { fault, restore } of lost) {
    if (restore !== undefined) findings.push({ ...fault, level: "notice", hint });
    else if (!reported.has(fault.file)) findings.push({ ...fault, level: "warning" });
  }
  return { snapshot: { ...snapshot, findings }, restores };
}

/** The packages with a finding that fails the check. */
function heldPackages({ unpublished }: Verdict, { findings, strict }: Report): HeldPackage[] {
  const failing = findings.filter((finding) => failsCheck(finding, strict));
  const rulesAt = new Map<string, Set<string>>();
  for (const { file, rule } of failing) {
    for (const path of withParents(file)) rulesAt.set(path, (rulesAt.get(path) ?? new Set<string>()).add(rule));
  }
  return unpublished.flatMap(({ name, version, path }) => {
    const rules = rulesAt.get(path);
    return rules === undefined ? [] : { name, version, path, rules: [...rules] };
  });
}

/** A registry with no package and no index is left without one. */
async function isUnused({ index }: WholeSnapshot, { checked }: Verdict): Promise<boolean> {
  return checked.length === 0 && (await index.list(INDEX)).length === 0;
}

export function noUpdate({ chain }: WholeSnapshot): IndexUpdate {
  return { writes: [], removals: [], chain };
}

export function publicationOf(
  report: Report,
  { writes, removals, chain }: IndexUpdate,
  revision: NewRevision | undefined,
): Publication {
  const files = [...writes.map(({ path }) => path), ...removals];
  return {
    report,
    revision: chain.revisions.length,
    changes: revision?.content.changes,
    files,
    held: [],
    stopped: report.status === "fail",
  };
}

/** Appends `revision`, if there is one, rewrites each derived or `other` file that differs, and deletes stray and removed files. */
export async function planUpdate(
  snapshot: WholeSnapshot,
  revision: NewRevision | undefined,
  other: readonly Write[],
): Promise<IndexUpdate> {
  const { index } = snapshot;
  const chain = revision === undefined ? snapshot.chain : extend(snapshot.chain, [revision]);
  // A revision file is rewritten only once the erasure is recorded, so that the chain is sound at every step.
  const writes: Write[] = [...(revision?.writes ?? []), ...dueRewrites(chain.revisions)];
  await index.preload?.(PACKAGES, 1);
  for (const files of [other, derivedFiles(chain)]) {
    for (const file of files) {
      if (!(await index.read(file.path))?.equals(await bytesOf(file.content))) writes.push(file);
    }
  }
  return { writes, removals: [...(await strayFiles(index, chain)), ...(await undeletedFiles(index, chain))], chain };
}

async function hasUnfinishedTakedown({ index, chain }: WholeSnapshot): Promise<boolean> {
  return dueRewrites(chain.revisions).length > 0 || (await undeletedFiles(index, chain)).length > 0;
}

async function undeletedFiles(index: Tree, chain: Chain): Promise<string[]> {
  const left: string[] = [];
  for (const path of removedFiles(releasesIn(chain)).keys()) {
    if ((await index.size(path)) !== undefined) left.push(path);
  }
  return left;
}

/** `preview.json`: every valid staged script, whether it is `released` or not. */
export async function previewFile(
  index: Tree,
  released: readonly Release[],
  previews: readonly Candidate[],
  stamp: Stamp,
): Promise<Write> {
  const earlier = previews.length === 0 ? undefined : await readDerived(index, PREVIEW_INDEX, validateScriptIndex);
  return writeOf(PREVIEW_INDEX, scriptIndexText(released, previewEntries(previews, earlier ?? [], stamp.time)));
}

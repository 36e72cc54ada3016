import { check } from "../check/check.js";
import type { WholeSnapshot } from "../check/snapshot.js";
import { pendingOf, reportOf, type Verdict } from "../check/verdict.js";
import { validateScriptIndex } from "../model/generated/script-index.js";
import type { Progress } from "../model/progress.js";
import type { Publication, Report } from "../model/report.js";
import { bytesOf, writeOf, type Tree, type Write } from "../model/tree.js";
import { extend, type Chain } from "../store/chain.js";
import { derivedFiles, strayFiles } from "../store/derive.js";
import { readDerived } from "../store/index-file.js";
import { INDEX, PREVIEW_INDEX } from "../store/layout.js";
import { previewEntries, scriptIndexText } from "../store/script-index.js";
import { nextRevision, type NewRevision, type Stamp } from "./revision.js";
import type { Signing } from "./signing.js";
import { pendingWithdrawals } from "./withdrawals.js";

export interface PlanOptions extends Signing {
  readonly strict?: boolean;
  readonly progress?: Progress;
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
}

/** Works out what publishing would do, and writes nothing. With any error, the plan is to do nothing. */
export async function planPublication(snapshot: WholeSnapshot, stamp: Stamp, options: PlanOptions = {}): Promise<Plan> {
  const verdict = await check(snapshot, options.progress);
  const report = reportOf(verdict, options.strict);
  const unused = verdict.checked.length === 0 && (await snapshot.index.list(INDEX)).length === 0;
  let update = noUpdate(snapshot);
  let revision: NewRevision | undefined;
  if (report.status !== "fail" && !unused) {
    const withdrawals = pendingWithdrawals(snapshot.configuration.settings, snapshot.chain, report.pending);
    revision = await nextRevision(snapshot, pendingOf(verdict), withdrawals, stamp, options);
    update = await planUpdate(snapshot, revision, [await previewFile(snapshot.index, verdict, revision, stamp)]);
  }
  return { ...update, snapshot, verdict, publication: publicationOf(report, update, revision) };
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
  return { report, revision: chain.revisions.length, changes: revision?.content.changes, files };
}

/** Appends `revision`, if there is one, and mends every derived or `other` file that is not as it should be. */
export async function planUpdate(
  snapshot: WholeSnapshot,
  revision: NewRevision | undefined,
  other: readonly Write[],
): Promise<IndexUpdate> {
  const { index } = snapshot;
  const chain = revision === undefined ? snapshot.chain : extend(snapshot.chain, [revision]);
  const writes = [...(revision?.writes ?? [])];
  for (const files of [other, derivedFiles(chain)]) {
    for (const file of files) {
      if (!(await index.read(file.path))?.equals(await bytesOf(file.content))) writes.push(file);
    }
  }
  return { writes, removals: await strayFiles(index, chain), chain };
}

/** `preview.json`: every valid staged script, as it stands once `revision` is published. */
export async function previewFile(
  index: Tree,
  verdict: Verdict,
  revision: NewRevision | undefined,
  stamp: Stamp,
): Promise<Write> {
  const unpublished = verdict.candidates.filter(({ record }) => revision === undefined || !record.metadata.Publish);
  const earlier =
    unpublished.length === 0 ? [] : ((await readDerived(index, PREVIEW_INDEX, validateScriptIndex)) ?? []);
  const released = [...verdict.unchanged, ...(revision?.content.changes.releases ?? [])];
  return writeOf(PREVIEW_INDEX, scriptIndexText(released, previewEntries(unpublished, earlier, stamp.time)));
}

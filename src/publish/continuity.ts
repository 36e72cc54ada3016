import type { WholeSnapshot } from "../check/snapshot.js";
import type { Remote } from "../git/remote.js";
import type { Repository } from "../git/repository.js";
import { finding, type Finding } from "../model/finding.js";
import { removedBy } from "../model/removal.js";
import { indexModifiedRule } from "../rules/index-modified.js";
import { isErasureOf } from "../store/erasure.js";
import { INDEX, revisionPath } from "../store/layout.js";
import { inspectChain } from "../store/read-chain.js";
import { verifyPermanent } from "../store/verify.js";

/** Marks the commits that publishing makes. */
export const TRAILER = "Accession-Run";
/** How far back a shallow checkout looks for one, in steps, since it is nearly always close. */
const DEPTHS = [4, 50];

/** The last commit that publishing made. Comparing with it finds a change to published files, however many pushes follow. */
export async function lastPublished(remote: Remote, tip: string): Promise<string | undefined> {
  const find = (): Promise<string | undefined> => remote.repository.lastWithTrailer(tip, TRAILER, INDEX);
  let found = await find();
  for (const depth of DEPTHS) if (found === undefined && (await remote.deepen(tip, depth))) found = await find();
  return found;
}

/**
 * Finds what was done to published files between two commits. A chain cannot show this by itself: with its newest
 * revisions cut off and the derived files rebuilt, it is a sound chain again. `snapshot` holds the later index.
 */
export async function findIndexViolations(
  repository: Repository,
  earlier: string,
  later: string,
  snapshot: WholeSnapshot,
): Promise<Finding[]> {
  const before = repository.tree(earlier);
  const touched = [];
  for (const path of await repository.changedPaths(earlier, later)) {
    if (/^index\/(rev-|files\/|blobs\/)/.test(path) && (await before.size(path)) !== undefined) touched.push(path);
  }
  if (touched.length === 0) return [];
  const findings = await verifyStoredFiles(snapshot);
  // Changing the revisions of a broken chain is how it gets mended.
  const { chain, faults } = await inspectChain(before);
  if (faults.length > 0) return findings;
  const erased = chain.revisions.filter((old) => isErasureOf(old, snapshot.chain.revisions));
  const erasedPaths = new Set(erased.map(({ content }) => revisionPath(content.revision)));
  for (const file of touched.filter((path) => /^index\/rev-\d+\.json$/.test(path) && !erasedPaths.has(path))) {
    const what = (await snapshot.index.size(file)) === undefined ? "removed" : "altered";
    const hint = `Restore the index: \`git checkout ${earlier} -- index\`, then commit and push. If this push was itself such a repair, run the workflow by hand.`;
    const message = `This published revision was ${what} after commit ${earlier.slice(0, 12)}.`;
    findings.push(finding(indexModifiedRule, { file }, message, hint));
  }
  return findings;
}

/** A purge of git's history can take a release's files before its removal is recorded. */
export function verifyStoredFiles({ index, chain, configuration }: WholeSnapshot): Promise<Finding[]> {
  return verifyPermanent(index, chain, { isRemoved: removedBy(configuration.settings) });
}

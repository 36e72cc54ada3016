import type { WholeSnapshot } from "../check/snapshot.js";
import type { Repository } from "../git/repository.js";
import { finding, type Finding } from "../model/finding.js";
import { inspectChain } from "../store/chain.js";
import { verifyPermanent } from "../store/verify.js";

/**
 * Finds what was done to published files between two commits. A chain cannot show this by itself: with its newest
 * revisions cut off and the derived files rebuilt, it is a sound chain again. `snapshot` holds the later index.
 */
export async function breaches(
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
  const findings = await verifyPermanent(snapshot.index, snapshot.ledger);
  // Changing the revisions of a broken chain is how it gets mended.
  if ((await inspectChain(before)).faults.length > 0) return findings;
  for (const file of touched.filter((path) => /^index\/rev-\d+\.json$/.test(path))) {
    const what = (await snapshot.index.size(file)) === undefined ? "removed" : "altered";
    const hint = `Restore the index before anything else is merged: \`git checkout ${earlier} -- index\`, then commit and push. If this push was itself such a repair, run the workflow by hand.`;
    findings.push(
      finding(
        "index-modified",
        { file },
        `This published revision was ${what} after commit ${earlier.slice(0, 12)}.`,
        hint,
      ),
    );
  }
  return findings;
}

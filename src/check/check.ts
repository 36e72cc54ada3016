/** Checking, publishing and building the site all get their verdict on a staging area from `check`. */
import { erasureFaults } from "../config/erasures.js";
import { moveFaults } from "../config/moves.js";
import { withdrawalFaults } from "../config/withdrawals.js";
import type { Progress } from "../model/environment.js";
import { ConfigurationError } from "../model/errors.js";
import type { Finding } from "../model/finding.js";
import { checkAfterMerge } from "./after-merge.js";
import type { Snapshot } from "./snapshot.js";
import { judgeStagingArea } from "./staging-area.js";
import { checkUncommittable } from "./uncommittable.js";
import { pendingOf, withFindings, type Verdict } from "./verdict.js";

export async function check(snapshot: Snapshot, progress?: Progress): Promise<Verdict> {
  const verdict = await judgeStagingArea(snapshot, progress);
  const withdrawals = await checkWithdrawals(snapshot, verdict);
  const afterMerge = await checkAfterMerge(snapshot, verdict);
  const uncommittable = await checkUncommittable(snapshot, verdict);
  return withFindings(verdict, [...withdrawals, ...afterMerge, ...uncommittable]);
}

/** In a change, a wrong yank is a finding. Once it is the registry's own configuration, it stops the run. */
async function checkWithdrawals(
  { proposal, configuration, published }: Snapshot,
  verdict: Verdict,
): Promise<Finding[]> {
  // A yank may name a version that is staged but not yet published, even if that package has an error.
  const valid = new Set(verdict.candidates.map(({ path }) => path));
  const faulty = verdict.unpublished.filter(({ path }) => !valid.has(path));
  const pending = [...pendingOf(verdict).map(({ record }) => record), ...faulty];
  const judged = proposal?.configuration ?? configuration;
  const faults = [
    ...(await withdrawalFaults(judged, published, pending)),
    ...(await moveFaults(judged, published)),
    ...(await erasureFaults(judged, published)),
  ];
  if (proposal === undefined && faults.length > 0) throw new ConfigurationError(faults);
  return faults;
}

import type { Verdict } from "../check/check.js";
import type { WholeSnapshot } from "../check/snapshot.js";
import { overlay } from "../files/overlay.js";
import { timestamp } from "../model/release.js";
import type { Holdings } from "../store/content.js";
import { previewFile, type Plan } from "./plan.js";

/** The registry as its index stands. What is pending is still a preview. */
export async function currentHoldings(
  { configuration, ledger, index }: WholeSnapshot,
  verdict: Verdict,
): Promise<Holdings> {
  // A preview that the index has not dated yet gets a time that does not depend on when this runs.
  const time = ledger.revisions.at(-1)?.content.createdAt ?? timestamp(new Date(0));
  const source = overlay(index, [await previewFile(index, verdict, undefined, { time, commit: null })]);
  return { settings: configuration.settings, ledger, source, previews: verdict.candidates };
}

/** The registry once a plan is carried out, whether or not it has been. */
export async function plannedHoldings({ snapshot, verdict, writes, ledger }: Plan): Promise<Holdings> {
  if (writes.length === 0) return currentHoldings(snapshot, verdict);
  const previews = verdict.candidates.filter(({ record }) => !record.metadata.Publish);
  return { settings: snapshot.configuration.settings, ledger, source: overlay(snapshot.index, writes), previews };
}

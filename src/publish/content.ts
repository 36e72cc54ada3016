import type { WholeSnapshot } from "../check/snapshot.js";
import { unchangedIn, type Verdict } from "../check/verdict.js";
import { timestamp } from "../model/release.js";
import { overlay } from "../model/tree.js";
import type { RegistryContent } from "../store/published.js";
import { previewFile, type Plan } from "./plan.js";

/** The registry as its index stands. What is pending is still a preview. */
export async function currentContent(
  { configuration, chain, index }: WholeSnapshot,
  verdict: Verdict,
): Promise<RegistryContent> {
  // A preview that the index has not dated yet gets a time that does not depend on when this runs.
  const time = chain.revisions.at(-1)?.content.createdAt ?? timestamp(new Date(0));
  const source = overlay(index, [
    await previewFile(index, unchangedIn(chain, verdict), verdict.candidates, { time, commit: null }),
  ]);
  const { settings, policies } = configuration;
  return { settings, policies, chain, source, previews: verdict.candidates };
}

/** The registry once a plan is carried out, whether or not it has been. */
export async function plannedContent({ snapshot, verdict, writes, chain, previews }: Plan): Promise<RegistryContent> {
  if (writes.length === 0) return currentContent(snapshot, verdict);
  const { settings, policies } = snapshot.configuration;
  return { settings, policies, chain, source: overlay(snapshot.index, writes), previews };
}

/** Searches the history of the repository around a registry for what was removed. */
import { treeLocation, type Location } from "../../client/location.js";
import { CONFIGURATION_FILE, readSettings, stagingFolder } from "../../config/settings.js";
import { localTips } from "../../git/history.js";
import type { Remote } from "../../git/remote.js";
import { UsageError } from "../../model/errors.js";
import { finding, type Finding } from "../../model/finding.js";
import { releaseId } from "../../model/release.js";
import { isTombstone } from "../../model/removal.js";
import type { Purge } from "../../model/report.js";
import { planPurge } from "../../publish/purge.js";
import { removedRule } from "../../rules/removed.js";
import { releasesIn, type Chain } from "../../store/chain.js";
import { erasedIds } from "../../store/erasure.js";
import type { Context } from "./context.js";
import { findIndex } from "./find-index.js";
import { openRemote } from "./repository.js";

export interface History {
  readonly remote: Remote;
  /** The default branch's newest commit. */
  readonly current: string;
  readonly tips: readonly string[];
  /** The index that goes with `current`. */
  readonly location: Location;
  readonly indexCommit: string;
}

/** Goes by origin's branches, because a stale clone would miss commits and not know what newer releases use. */
export async function openHistory(context: Context, indexBranch: string | undefined): Promise<History> {
  const remote = await openRemote(context);
  const { repository } = remote;
  if (repository.shallow) {
    throw new UsageError(
      "This clone is shallow, so most of its history cannot be searched.",
      "Run `git fetch --unshallow`. In a workflow, give actions/checkout `fetch-depth: 0`.",
    );
  }
  const ofOrigin = await remote.fetchAllTips();
  const current = ofOrigin.get("HEAD") ?? (await repository.commit("HEAD")).id;
  const index = await findIndex(context, indexBranch, repository.tree(current));
  const tips = [current, ...ofOrigin.values(), ...(await localTips(repository))];
  const indexCommit = index.place === "branch" ? index.tip : current;
  return { remote, current, tips, location: treeLocation(context.root, index.tree), indexCommit };
}

export async function searchHistory(
  { remote, current, tips, indexCommit }: History,
  chain: Chain,
): Promise<{ findings: Finding[]; purge?: Purge }> {
  const { repository } = remote;
  const tree = repository.tree(current);
  const { settings } = await readSettings(tree);
  const removed = releasesIn(chain).filter(isTombstone).map(releaseId);
  const erased = erasedIds(chain.revisions);
  const waiting = new Set([
    ...Object.keys(settings.removed ?? {}).filter((id) => !removed.includes(id)),
    ...(settings.erased ?? []).filter((id) => !erased.has(id)),
  ]);
  if (waiting.size > 0) {
    const hint = "Let the workflow publish it, or run `accession publish --push`. Then run this again.";
    const message = (id: string): string =>
      `No revision has recorded the takedown of ${id} yet, so history was not searched.`;
    return {
      findings: [...waiting].map((id) => finding(removedRule, { file: CONFIGURATION_FILE }, message(id), hint)),
    };
  }
  const staging = await stagingFolder(tree, settings);
  const { findings, purge } = await planPurge({ repository, chain, staging, current }, tips, indexCommit);
  return { findings, purge: purge && { ...purge, origin: await remote.address() } };
}

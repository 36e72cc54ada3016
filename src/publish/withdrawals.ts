/** Yanks, deprecations, removals, moves and corrections: the configuration says how things stand, and a revision records what differs. */
import { pendingCorrection } from "../check/corrections.js";
import type { Revision } from "../model/generated/revision.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { releaseId, type ListedRelease, type ReleaseId } from "../model/release.js";
import { removedBy } from "../model/removal.js";
import { releasesIn, servedReleases, type Chain } from "../store/chain.js";

export type Withdrawals = Omit<Revision["changes"], "releases">;

export const NO_WITHDRAWALS: Withdrawals = { yanks: [], deprecations: [] };

export function pendingWithdrawals(
  settings: Settings,
  chain: Pick<Chain, "packages">,
  pending: readonly ReleaseId[],
): Withdrawals {
  const { yanked, deprecated, removed } = settings;
  const isRemoved = removedBy(settings);
  const published = releasesIn(chain);
  const added = pending.map((release) => ({ ...release, yanked: null }));
  const releases = [...published.filter((release) => !isRemoved(release)), ...added];
  const removals = servedReleases(chain).flatMap(({ name, version }) => {
    const reason = own(removed, releaseId({ name, version }));
    return reason === undefined ? [] : { name, version, reason };
  });
  const moves = published.filter((release) => !isRemoved(release)).flatMap((release) => pendingMove(settings, release));
  const erasures = published
    .filter((release) => isRemoved(release) && release.removed?.erasedIn === undefined)
    .filter((release) => settings.erased?.includes(releaseId(release)))
    .map(({ name, version }) => ({ name, version }));
  const corrections = published.flatMap((release) => {
    const { name, version } = release;
    const correction = isRemoved(release) ? undefined : pendingCorrection(settings, chain.packages.get(name), release);
    return correction === undefined ? [] : { name, version, ...correction };
  });
  const names = new Set([...published, ...pending].map(({ name }) => name));
  return {
    yanks: releases.flatMap((release) => {
      const reason = own(yanked, releaseId(release)) ?? null;
      return reason === release.yanked ? [] : { name: release.name, version: release.version, reason };
    }),
    deprecations: [...names].flatMap((name) => {
      const reason = own(deprecated, name) ?? null;
      return reason === (chain.packages.get(name)?.deprecated ?? null) ? [] : { name, reason };
    }),
    removals: removals.length > 0 ? removals : undefined,
    erasures: erasures.length > 0 ? erasures : undefined,
    moves: moves.length > 0 ? moves : undefined,
    corrections: corrections.length > 0 ? corrections : undefined,
  };
}

function pendingMove({ moved }: Settings, release: ListedRelease): NonNullable<Withdrawals["moves"]> {
  const { name, version, remoteFiles } = release;
  if (remoteFiles === undefined) return [];
  const files = remoteFiles.flatMap(({ path }) => {
    const given = own(own(moved, releaseId(release)), path);
    return given === undefined ? [] : { path, urls: [given].flat() };
  });
  return JSON.stringify(files) === JSON.stringify(release.moved?.files ?? []) ? [] : [{ name, version, files }];
}

export function hasWithdrawals(changes: Withdrawals | undefined): boolean {
  return Object.values<readonly unknown[] | undefined>({ ...changes }).some((entries) => entries?.length);
}

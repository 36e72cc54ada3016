/** Yanks, deprecations and removals. The configuration says how things should stand, and a revision records each difference. */
import type { Revision } from "../model/generated/revision.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { releaseId, type ReleaseId } from "../model/release.js";
import { removedBy } from "../model/removal.js";
import { releasesIn, servedReleases, type Chain } from "../store/chain.js";

export type Withdrawals = Omit<Revision["changes"], "releases">;

export const NO_WITHDRAWALS: Withdrawals = { yanks: [], deprecations: [] };

export function pendingWithdrawals(settings: Settings, chain: Chain, pending: readonly ReleaseId[]): Withdrawals {
  const { yanked, deprecated, removed } = settings;
  const isRemoved = removedBy(settings);
  const published = releasesIn(chain);
  const added = pending.map((release) => ({ ...release, yanked: null }));
  const releases = [...published.filter((release) => !isRemoved(release)), ...added];
  const removals = servedReleases(chain).flatMap(({ name, version }) => {
    const reason = own(removed, releaseId({ name, version }));
    return reason === undefined ? [] : { name, version, reason };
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
  };
}

export function hasWithdrawals(changes: Withdrawals | undefined): boolean {
  const { yanks = [], deprecations = [], removals = [] } = changes ?? {};
  return yanks.length + deprecations.length + removals.length > 0;
}

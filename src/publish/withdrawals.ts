/** Yanks and deprecations. The configuration says how things should stand, and a revision records each difference. */
import type { Revision } from "../model/generated/revision.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { releaseId, type ReleaseId } from "../model/release.js";
import { releasesIn, type Chain } from "../store/chain.js";

export type Withdrawals = Omit<Revision["changes"], "releases">;

export const NO_WITHDRAWALS: Withdrawals = { yanks: [], deprecations: [] };

export function pendingWithdrawals(
  { yanked, deprecated }: Settings,
  chain: Chain,
  pending: readonly ReleaseId[],
): Withdrawals {
  const releases = [...releasesIn(chain), ...pending.map((release) => ({ ...release, yanked: null }))];
  const names = new Set(releases.map(({ name }) => name));
  return {
    yanks: releases.flatMap((release) => {
      const reason = own(yanked, releaseId(release)) ?? null;
      return reason === release.yanked ? [] : { name: release.name, version: release.version, reason };
    }),
    deprecations: [...names].flatMap((name) => {
      const reason = own(deprecated, name) ?? null;
      return reason === (chain.packages.get(name)?.deprecated ?? null) ? [] : { name, reason };
    }),
  };
}

export function hasWithdrawals(changes: Withdrawals | undefined): boolean {
  const { yanks = [], deprecations = [] } = changes ?? {};
  return yanks.length + deprecations.length > 0;
}

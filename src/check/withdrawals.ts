/** Yanks and deprecations. The configuration says how things should stand, and a revision records each difference. */
import { CONFIGURATION_FILE, type SettingsFile } from "../config/settings.js";
import { finding, type Finding } from "../model/finding.js";
import type { Revision } from "../model/generated/revision.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { releaseId, splitId, type ReleaseId } from "../model/release.js";
import { releasesIn, type Chain } from "../store/chain.js";
import type { Published } from "../store/published.js";
import { didYouMean } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";

export type Withdrawals = Omit<Revision["changes"], "releases">;

export const NO_WITHDRAWALS: Withdrawals = { yanks: [], deprecations: [] };

/** A misspelt yank would leave a bad release in use, so each must name something published or `pending`. */
export async function withdrawalFaults(
  { settings, document }: SettingsFile,
  published: Published,
  pending: readonly ReleaseId[],
): Promise<Finding[]> {
  const names = new Set([...published.catalog, ...pending].map(({ name }) => name));
  const faults: Finding[] = [];
  for (const setting of ["yanked", "deprecated"] as const) {
    for (const key of Object.keys(settings[setting] ?? {})) {
      const [name, version] = setting === "yanked" ? splitId(key) : [key, undefined];
      const place = document?.locate([setting, key], "key") ?? { file: CONFIGURATION_FILE };
      const releases = [
        ...((await published.record(name))?.releases ?? []),
        ...pending.filter((release) => release.name === name),
      ];
      if (!names.has(name)) {
        faults.push(
          finding(
            "configuration",
            place,
            `No package ${quote(name)} is published.`,
            `${didYouMean(name, names)}Correct the name or remove the line.`,
          ),
        );
      } else if (version !== undefined && !releases.some((release) => release.version === version)) {
        faults.push(
          finding(
            "configuration",
            place,
            `${quote(key)} is not a published release.`,
            `Write ${series(
              releases.slice(0, 5).map((release) => `\`"${releaseId(release)}"\``),
              "or",
            )}.`,
          ),
        );
      }
    }
  }
  return faults;
}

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

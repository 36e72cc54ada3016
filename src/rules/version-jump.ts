import { own } from "../model/json-schema.js";
import { releaseId } from "../model/release.js";
import { byVersionDescending, nextFreeVersion, versionFields } from "../model/version.js";
import { series } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

/** A major version from here on is taken for a year, and dates skip numbers. */
const FIRST_YEAR = 1900;

export const versionJumpRule: RegistryRule = {
  id: "version-jump",
  level: "warning",
  checks:
    "A new highest version skips no number, as 11.0.0 after 1.0.0 does. Versions that start with a year are left alone. A preview outside a pull request gets only a notice.",
  why: "A mistyped version stays the latest, whatever is published below it, until it is yanked.",
  fix: "Give it the next version.",
  noticeOnMergedPreview: true,
  on: {
    *package({ staged, folder: { releases, packages } }, { settings, proposal }) {
      const { yanked } = proposal?.configuration.settings ?? settings;
      const standing = releases.filter((known) => known.yanked === null && own(yanked, releaseId(known)) === undefined);
      const [highest] = standing.sort(byVersionDescending);
      if (highest === undefined || byVersionDescending(staged, highest) >= 0) return;

      // Yanked and staged versions use up their numbers, unless they jumped themselves.
      const known = [...releases, ...packages].sort(byVersionDescending).reverse();
      let reached = highest.version;
      for (const step of known.filter((other) => byVersionDescending(other, highest) < 0)) {
        if (skipsNumber(reached, step.version)) break;
        if (step.version === staged.version) return;
        reached = step.version;
      }
      const taken = known.map(({ version }) => version);
      const next = (["patch", "minor", "major"] as const).map((bump) => nextFreeVersion(reached, taken, bump));
      yield {
        file: staged.path,
        message: `The version jumps from ${reached} to ${staged.version}. No lower version could become the latest after it.`,
        hint: `If that is a typing error, make it ${series([...new Set(next)], "or")}, in its name and wherever it states its version.`,
      };
    },
  },
};

function skipsNumber(lower: string, higher: string): boolean {
  const from = versionFields(lower);
  const to = versionFields(higher);
  if (from.MajorVersion >= FIRST_YEAR) return false;
  const rises = (["MajorVersion", "MinorVersion", "PatchVersion"] as const).map((part) => to[part] - from[part]);
  return (rises.find((rise) => rise !== 0) ?? 0) > 1;
}

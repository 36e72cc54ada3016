/** Choosing a version. Nothing here reads or writes. */
import Range from "semver/classes/range.js";
import { UsageError } from "../model/errors.js";
import type { ListedRelease, PackageRecord } from "../model/release.js";
import { isStable, isVersion } from "../model/version.js";
import { quote, series } from "../text/wording.js";

/** No such package, or no version of it that fits. */
export class NotFoundError extends UsageError {
  override readonly name = "NotFoundError";
}

/** A package as it stood at a revision. */
export function asOf(record: PackageRecord, revision: number): Pick<PackageRecord, "releases" | "deprecated"> {
  const reason = (version: string | null): string | null =>
    record.history.findLast((event) => event.revision <= revision && event.version === version)?.reason ?? null;
  const releases = record.releases
    .filter((release) => release.revision <= revision)
    .map((release) => ({ ...release, yanked: reason(release.version) }));
  return { releases, deprecated: reason(null) };
}

/** `options` are ordered highest first. Only an exact version can choose one that is yanked or has a suffix. */
export function choose<T extends Pick<ListedRelease, "version" | "yanked">>(
  name: string,
  options: readonly T[],
  wanted: string,
): T {
  const pin = wanted.trim().replace(/^=?\s*v?/, "");
  const range = isVersion(pin) ? undefined : parseRange(wanted);
  const chosen = options.find(({ version, yanked }) =>
    range === undefined ? version === pin : yanked === null && isStable(version) && range.test(version),
  );
  if (chosen !== undefined) return chosen;
  const known = options.slice(0, 10).map(({ version, yanked }) => (yanked === null ? version : `${version} (yanked)`));
  throw new NotFoundError(
    range === undefined
      ? `${name} has no version ${pin}.`
      : `No version of ${name} that is neither yanked nor suffixed matches ${quote(wanted)}.`,
    known.length === 0
      ? "It had no release at that revision."
      : `It has ${series(known, "and")}. Ask for one as \`${name}@<version>\`.`,
  );
}

function parseRange(wanted: string): Range {
  try {
    return new Range(wanted === "latest" ? "*" : wanted);
  } catch {
    throw new UsageError(
      `${quote(wanted)} is neither a version nor a range.`,
      "Write one such as `1.2.3`, `^1.2`, `~1.2.3` or `latest`.",
    );
  }
}

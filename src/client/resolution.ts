/** Choosing a version. Nothing here reads or writes. */
import Range from "semver/classes/range.js";
import { UsageError } from "../model/errors.js";
import { releaseId, type ListedRelease, type PackageRecord, type ReleaseId } from "../model/release.js";
import type { Removal } from "../model/removal.js";
import { isStable, isVersion } from "../model/version.js";
import { quote, series } from "../text/wording.js";

const MAX_VERSIONS_NAMED = 10;

/** No such package, or no version of it that fits. */
export class NotFoundError extends UsageError {
  override readonly name = "NotFoundError";
}

/** The version that fits was taken down for good. */
export class RemovedError extends NotFoundError {
  constructor(release: ReleaseId, { reason, removedAt }: Removal) {
    super(
      `${releaseId(release)} was removed on ${removedAt.slice(0, 10)}: ${reason}`,
      `Use another version: \`accession info ${release.name}\` lists them, and \`--update\` lets go of a locked one. Delete any copy that you installed.`,
    );
  }
}

export function refuseRemoved({ name, version, removed }: ReleaseId & Pick<ListedRelease, "removed">): void {
  if (removed !== undefined) throw new RemovedError({ name, version }, removed);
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

/**
 * `options` are ordered highest first. Only an exact version can choose one that is yanked or has a suffix.
 * `stagedHint` ends the hint when nothing fits.
 */
export function choose<T extends Pick<ListedRelease, "version" | "yanked" | "removed">>(
  name: string,
  options: readonly T[],
  wanted: string,
  stagedHint: string,
): T {
  const pin = wanted.trim().replace(/^=?\s*v?/, "");
  const range = isVersion(pin) ? undefined : parseRange(wanted);
  const fitting = options.filter(({ version }) =>
    range === undefined ? version === pin : isStable(version) && range.test(version),
  );
  // If only a removed release fits, it is chosen so that the error gives the reason for its removal.
  const chosen =
    fitting.find(({ yanked }) => range === undefined || yanked === null) ??
    fitting.find(({ removed }) => removed !== undefined);
  if (chosen !== undefined) {
    refuseRemoved({ ...chosen, name });
    return chosen;
  }
  const served = options.filter(({ removed }) => removed === undefined);
  const known = served
    .slice(0, MAX_VERSIONS_NAMED)
    .map(({ version, yanked }) => (yanked === null ? version : `${version} (yanked)`));
  const none = options.length === 0 ? "It had no release at that revision." : "All its releases were removed.";
  throw new NotFoundError(
    range === undefined
      ? `${name} has no version ${pin}.`
      : `No version of ${name} that is neither yanked nor suffixed matches ${quote(wanted)}.`,
    known.length === 0 ? none : `It has ${series(known, "and")}. Ask for one by its exact version. ${stagedHint}`,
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

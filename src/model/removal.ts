/** A removed release has lost its files and what described it. A tombstone stands in its place. */
import type { Settings } from "./generated/settings.js";
import { releaseId, SCRIPT_KIND, type ListedRelease, type Release } from "./release.js";

export type Removal = NonNullable<ListedRelease["removed"]>;
export type IsRemoved = (release: ListedRelease) => boolean;

/** Whether the index records the release's removal. */
export const isTombstone: IsRemoved = ({ removed }) => removed !== undefined;

/** Like `isTombstone`, but also counts removals that these configurations list and no revision has recorded yet. */
export function removedBy(...configurations: readonly (Settings | undefined)[]): IsRemoved {
  const listed = new Set(configurations.flatMap((settings) => Object.keys(settings?.removed ?? {})));
  return listed.size === 0 ? isTombstone : (release) => isTombstone(release) || listed.has(releaseId(release));
}

/** A tombstone is a valid, yanked release, so a client from before removals existed skips it. */
export function tombstoneOf(release: Release, removed: Removal): ListedRelease {
  return { ...undescribed(release), yanked: removed.reason, removed };
}

/** What is kept of a removed release. An erasure writes this into revisions, so its fields and their order are fixed. */
export function undescribed(release: Release): Release {
  const { name, version, kind, revision, publishedAt, contentHash, stagedAs, imported } = release;
  // A data file's name can itself be what must not be shown.
  const files = release.files.map((file) => ({ ...file, path: kind === SCRIPT_KIND ? file.path : file.sha256 }));
  const metadata = { Name: name, Summary: "", Description: "" };
  return { name, version, kind, revision, publishedAt, summary: "", files, metadata, contentHash, stagedAs, imported };
}

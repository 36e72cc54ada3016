/** Which files `index/` holds. Data is stored by hash, so several releases can share one. */
import type { ListedRelease, ReleaseFile } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import { storedPath } from "./layout.js";

/** Files by their path in the registry, each with one of the releases that have it. */
export type StoredFiles = ReadonlyMap<string, { readonly file: ReleaseFile; readonly release: ListedRelease }>;

/** The files that must be there. */
export function keptFiles(releases: readonly ListedRelease[], isRemoved = isTombstone): StoredFiles {
  return filesOf(releases.filter((release) => !isRemoved(release)));
}

/** The files that only removed releases have. */
export function removedFiles(releases: readonly ListedRelease[], isRemoved = isTombstone): StoredFiles {
  const removed = [...filesOf(releases.filter(isRemoved))];
  if (removed.length === 0) return new Map();
  const kept = keptFiles(releases, isRemoved);
  return new Map(removed.filter(([path]) => !kept.has(path)));
}

function filesOf(releases: readonly ListedRelease[]): StoredFiles {
  return new Map(releases.flatMap((release) => release.files.map((file) => [storedPath(file), { file, release }])));
}

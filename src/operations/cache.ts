import { Cache } from "../client/cache.js";
import { cacheFolder } from "../client/defaults.js";
import { UsageError } from "../model/errors.js";
import { releaseId, type ReleaseId } from "../model/release.js";
import type { Context } from "./shared/context.js";

export interface CacheEntry extends ReleaseId {
  readonly size: number;
  readonly registry: string;
  /** Marks what has arrived of a download that did not end. */
  readonly unfinished?: true;
}

export async function listCache({ env }: Context): Promise<CacheEntry[]> {
  const cache = new Cache(cacheFolder(env));
  const entries: CacheEntry[] = [];
  for (const { release, registry } of await cache.list()) {
    entries.push({ name: release.name, version: release.version, size: cache.sizeOf(release), registry });
  }
  for (const { release, registry, download } of await cache.listUnfinished()) {
    entries.push({ ...release, size: download.size, registry, unfinished: true });
  }
  return entries;
}

export interface CacheRemoval {
  /** `name[@version]`. */
  readonly wanted: string | undefined;
  readonly all: boolean;
}

/** Returns how many releases were removed. */
export async function removeFromCache({ env }: Context, { wanted, all }: CacheRemoval): Promise<number> {
  if (all === (wanted !== undefined)) {
    throw new UsageError("Say what to remove from the cache.", "Give either `name[@version]` or `--all`.");
  }
  const cache = new Cache(cacheFolder(env));
  const matches = (release: ReleaseId): boolean => all || wanted === release.name || wanted === releaseId(release);
  const unfinished = (await cache.listUnfinished()).filter(({ release }) => matches(release));
  for (const { download } of unfinished) download.remove();
  const removed = [...unfinished, ...(await cache.remove(matches))];
  if (all) await cache.forgetRegistries();
  if (removed.length === 0 && wanted !== undefined) {
    throw new UsageError(`${wanted} is not in the cache.`, "`accession cache list` shows what is.");
  }
  return new Set(removed.map(({ registry, release }) => `${registry} ${releaseId(release)}`)).size;
}

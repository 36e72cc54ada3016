import { Cache } from "../client/cache.js";
import { cacheFolder } from "../client/defaults.js";
import { UsageError } from "../model/errors.js";
import { releaseId, totalSize, type ReleaseId } from "../model/release.js";
import type { Context } from "./shared/context.js";

export interface CacheEntry extends ReleaseId {
  readonly size: number;
  readonly registry: string;
}

export async function listCache({ env }: Context): Promise<CacheEntry[]> {
  const cached = await new Cache(cacheFolder(env)).list();
  return cached.map(({ release: { name, version, files }, registry }) => ({
    name,
    version,
    size: totalSize(files),
    registry,
  }));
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
  const removed = await cache.remove((release) => all || wanted === release.name || wanted === releaseId(release));
  if (all) await cache.forgetRegistries();
  if (removed.length === 0 && wanted !== undefined) {
    throw new UsageError(`${wanted} is not in the cache.`, "`accession cache list` shows what is.");
  }
  return removed.length;
}

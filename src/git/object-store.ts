import { ObjectReader } from "./objects.js";
import type { Git } from "./process.js";

/** Only small files are cached: for a larger one, the round trip to git costs little beside the reading. */
const MAX_CACHED_FILE_BYTES = 100_000;
const MAX_CACHED_BYTES = 150_000_000;

/** A repository's objects, by id. */
export class ObjectStore {
  readonly #contents: ObjectReader;
  readonly #sizes: ObjectReader;
  readonly #cache = new Map<string, Buffer>();
  #cachedBytes = 0;

  constructor(readonly git: Git) {
    this.#contents = new ObjectReader(git, "contents");
    this.#sizes = new ObjectReader(git, "sizes");
  }

  async size(id: string): Promise<number> {
    return this.#cache.get(id)?.length ?? (await this.#sizes.get(id)).size;
  }

  async bytes(id: string): Promise<Buffer> {
    return this.#cache.get(id) ?? (await this.#contents.get(id)).bytes;
  }

  /** Reads the small objects in one batch and caches them, which saves a round trip to git for each. */
  async preload(ids: readonly string[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.#cache.has(id));
    const sized = await Promise.all(wanted.map(async (id) => ({ id, size: await this.size(id) })));
    const chosen: string[] = [];
    for (const { id, size } of sized) {
      if (size > MAX_CACHED_FILE_BYTES || this.#cachedBytes + size > MAX_CACHED_BYTES) continue;
      this.#cachedBytes += size;
      chosen.push(id);
    }
    await Promise.all(chosen.map(async (id) => this.#cache.set(id, await this.bytes(id))));
  }
}

import { createHash } from "node:crypto";
import { ObjectReader, unreadable } from "./objects.js";
import { exitOf, type Git } from "./process.js";

/** Only small files are cached: for a larger one, the round trip to git costs little beside the reading. */
const MAX_CACHED_FILE_BYTES = 100_000;
const MAX_CACHED_BYTES = 150_000_000;
/** A larger file gets a process of its own, so that it is never in memory whole. */
const MIN_STREAMED_BYTES = 1_000_000;

/** A repository's objects, by id. */
export class ObjectStore {
  readonly #contents: ObjectReader;
  readonly #sizes: ObjectReader;
  readonly #cache = new Map<string, Buffer>();
  #cachedBytes = 0;
  /** The ids of the blobs that were streamed to their end, by SHA-256. */
  readonly #streamed = new Map<string, string>();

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

  /** A blob of any size. `path` names it in an error. */
  async *chunks(id: string, path: string): AsyncGenerator<Uint8Array> {
    if ((await this.size(id)) < MIN_STREAMED_BYTES) yield await this.bytes(id);
    else yield* this.#stream(id, path);
  }

  async *#stream(id: string, path: string): AsyncGenerator<Uint8Array> {
    const hash = [...this.#streamed.values()].includes(id) ? undefined : createHash("sha256");
    const child = this.git.start(["cat-file", "blob", id]);
    const exit = exitOf(child);
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      hash?.update(chunk);
      yield chunk;
    }
    if ((await exit) !== 0) throw unreadable(path);
    if (hash !== undefined) this.#streamed.set(hash.digest("hex"), id);
  }

  /** The id of the blob with this SHA-256, if it has been streamed. */
  streamedId(sha256: string): string | undefined {
    return this.#streamed.get(sha256);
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

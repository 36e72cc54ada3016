import { ObjectReader } from "./objects.js";
import type { Git } from "./process.js";

/** Only small files are worth keeping: for a larger one, the wait for git is little beside the reading. */
const MAX_KEPT_FILE_BYTES = 100_000;
const MAX_KEPT_BYTES = 150_000_000;

/** A repository's objects, by id. */
export class ObjectStore {
  readonly #contents: ObjectReader;
  readonly #sizes: ObjectReader;
  readonly #kept = new Map<string, Buffer>();
  #keptBytes = 0;

  constructor(readonly git: Git) {
    this.#contents = new ObjectReader(git, "contents");
    this.#sizes = new ObjectReader(git, "sizes");
  }

  async size(id: string): Promise<number> {
    return this.#kept.get(id)?.length ?? (await this.#sizes.get(id)).size;
  }

  async bytes(id: string): Promise<Buffer> {
    return this.#kept.get(id) ?? (await this.#contents.get(id)).bytes;
  }

  /** Asks for the small ones all at once, and keeps them. One at a time, most of the time goes in waiting for git. */
  async preload(ids: readonly string[]): Promise<void> {
    const wanted = [...new Set(ids)].filter((id) => !this.#kept.has(id));
    const sized = await Promise.all(wanted.map(async (id) => ({ id, size: await this.size(id) })));
    const chosen: string[] = [];
    for (const { id, size } of sized) {
      if (size > MAX_KEPT_FILE_BYTES || this.#keptBytes + size > MAX_KEPT_BYTES) continue;
      this.#keptBytes += size;
      chosen.push(id);
    }
    await Promise.all(chosen.map(async (id) => this.#kept.set(id, await this.bytes(id))));
  }
}

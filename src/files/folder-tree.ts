import {
  closeSync,
  constants,
  createReadStream,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
} from "node:fs";
import { join } from "node:path";
import { errorCode } from "../model/errors.js";
import type { Entry, Tree } from "../model/tree.js";
import { compareText } from "../text/wording.js";

const MAX_SYNC_READ_BYTES = 65_536;
/** Each chunk costs a trip to Node's thread pool. */
const CHUNK_BYTES = 262_144;

/** A folder on disk. Small reads are synchronous, which for thousands of files is several times faster. */
export class FolderTree implements Tree {
  #scratch = Buffer.alloc(0);

  constructor(readonly root: string) {}

  list(folder: string): Promise<Entry[]> {
    const found = unlessAbsent(() => readdirSync(join(this.root, folder), { withFileTypes: true })) ?? [];
    const entries = found.map((entry) => ({ name: entry.name, type: typeOf(entry) }));
    return Promise.resolve(entries.sort((a, b) => compareText(a.name, b.name)));
  }

  size(path: string): Promise<number | undefined> {
    const stats = unlessAbsent(() => statSync(join(this.root, path)));
    return Promise.resolve(stats?.isFile() ? stats.size : undefined);
  }

  isExecutable(path: string): Promise<boolean> {
    const mode = unlessAbsent(() => statSync(join(this.root, path)).mode) ?? 0;
    return Promise.resolve((mode & constants.S_IXUSR) !== 0);
  }

  read(path: string): Promise<Buffer | undefined> {
    return Promise.resolve(unlessAbsent(() => readFileSync(join(this.root, path))));
  }

  peek<T>(path: string, maxBytes: number, use: (bytes: Buffer | number) => T): Promise<T> {
    const descriptor = openSync(`${this.root}/${path}`, "r");
    try {
      // One buffer serves every file, and only the pages that are used cost memory.
      if (this.#scratch.length <= maxBytes) this.#scratch = Buffer.allocUnsafeSlow(maxBytes + 1);
      let filled = 0;
      for (let got = 1; got > 0 && filled <= maxBytes; filled += got) {
        got = readSync(descriptor, this.#scratch, filled, maxBytes + 1 - filled, null);
      }
      return Promise.resolve(use(filled > maxBytes ? fstatSync(descriptor).size : this.#scratch.subarray(0, filled)));
    } finally {
      closeSync(descriptor);
    }
  }

  async *stream(path: string): AsyncGenerator<Uint8Array> {
    const file = join(this.root, path);
    if (statSync(file).size <= MAX_SYNC_READ_BYTES) yield readFileSync(file);
    else yield* createReadStream(file, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>;
  }
}

function typeOf(entry: Dirent): Entry["type"] {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "folder";
  return entry.isSymbolicLink() ? "symlink" : "special file";
}

export function unlessAbsent<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (["ENOENT", "ENOTDIR", "EISDIR"].includes(errorCode(error) ?? "")) return undefined;
    throw error;
  }
}

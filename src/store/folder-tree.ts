import {
  closeSync,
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
import { compareText } from "../model/wording.js";

/** A folder on disk. Small reads are synchronous, which for thousands of files is several times faster. */
export class FolderTree implements Tree {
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

  read(path: string): Promise<Buffer | undefined> {
    return Promise.resolve(unlessAbsent(() => readFileSync(join(this.root, path))));
  }

  readUpTo(path: string, maxBytes: number): Promise<Buffer | number | undefined> {
    const descriptor = unlessAbsent(() => openSync(`${this.root}/${path}`, "r"));
    if (descriptor === undefined) return Promise.resolve(undefined);
    try {
      const { size } = fstatSync(descriptor);
      if (size > maxBytes) return Promise.resolve(size);
      const bytes = Buffer.allocUnsafe(size);
      let filled = 0;
      for (let got = 1; got > 0 && filled < size; filled += got)
        got = readSync(descriptor, bytes, filled, size - filled, filled);
      return Promise.resolve(bytes.subarray(0, filled));
    } finally {
      closeSync(descriptor);
    }
  }

  stream(path: string): AsyncIterable<Uint8Array> {
    return createReadStream(join(this.root, path));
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

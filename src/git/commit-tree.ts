import { posix } from "node:path";
import { OutsideError } from "../model/errors.js";
import { joinPath, splitPath, type Entry, type Tree } from "../model/tree.js";
import { compareText } from "../text/wording.js";
import type { ObjectStore } from "./object-store.js";

interface TreeEntry extends Entry {
  readonly id: string;
  readonly mode?: string;
}

const TYPES: Readonly<Record<string, Entry["type"]>> = {
  "40000": "folder",
  "120000": "symlink",
  "160000": "submodule",
};

/** A folder of a commit, read from git's objects. No link is followed and no filter runs. */
export class CommitTree implements Tree {
  readonly #folders = new Map<string, Promise<Map<string, TreeEntry>>>();

  constructor(
    private readonly objects: ObjectStore,
    private readonly commit: string,
    private readonly prefix: string,
  ) {}

  async list(folder: string): Promise<Entry[]> {
    const entries = await this.#folder(this.#inRepository(folder));
    return [...entries.values()].sort((a, b) => compareText(a.name, b.name));
  }

  async size(path: string): Promise<number | undefined> {
    const id = await this.#file(path);
    return id === undefined ? undefined : this.objects.size(id);
  }

  async isExecutable(path: string): Promise<boolean> {
    return (await this.#entry(this.#inRepository(path)))?.mode === "100755";
  }

  async read(path: string): Promise<Buffer | undefined> {
    const id = await this.#file(path);
    return id === undefined ? undefined : this.objects.bytes(id);
  }

  async peek<T>(path: string, maxBytes: number, use: (bytes: Buffer | number) => T): Promise<T> {
    const size = (await this.size(path)) ?? 0;
    return use(size > maxBytes ? size : ((await this.read(path)) ?? Buffer.alloc(0)));
  }

  async *stream(path: string): AsyncGenerator<Uint8Array> {
    const id = await this.#file(path);
    if (id === undefined) {
      throw new OutsideError(
        `${path} is not in commit ${this.commit}.`,
        "Run `accession verify` to see what is missing.",
      );
    }
    yield* this.objects.chunks(id, path);
  }

  async preload(folder: string, levels: number): Promise<void> {
    const ids: string[] = [];
    // The folders of each level are asked for together.
    let level = [this.#inRepository(folder)];
    for (let depth = 0; depth < levels; depth++) {
      const listings = await Promise.all(level.map(async (path) => ({ path, entries: await this.#folder(path) })));
      level = [];
      for (const { path, entries } of listings) {
        for (const { name, type, id } of entries.values()) {
          if (type === "file") ids.push(id);
          if (type === "folder") level.push(joinPath(path, name));
        }
      }
    }
    await this.objects.preload(ids);
  }

  /** A policy may lie above the registry's root. A path that leaves the repository names nothing. */
  #inRepository(path: string): string {
    return posix.join(this.prefix, path).replace(/^\.$/, "");
  }

  async #file(path: string): Promise<string | undefined> {
    const entry = await this.#entry(this.#inRepository(path));
    return entry?.type === "file" ? entry.id : undefined;
  }

  async #entry(path: string): Promise<Omit<TreeEntry, "name"> | undefined> {
    if (path === "") return { type: "folder", id: `${this.commit}^{tree}` };
    const [folder, name] = splitPath(path);
    return (await this.#folder(folder)).get(name);
  }

  #folder(path: string): Promise<Map<string, TreeEntry>> {
    const entries = this.#folders.get(path) ?? this.#load(path);
    this.#folders.set(path, entries);
    return entries;
  }

  /** A tree object is a run of `<mode> <name>\0<binary id>`. */
  async #load(path: string): Promise<Map<string, TreeEntry>> {
    const entries = new Map<string, TreeEntry>();
    const folder = await this.#entry(path);
    if (folder?.type !== "folder") return entries;
    const bytes = await this.objects.bytes(folder.id);
    for (let at = 0; at < bytes.length;) {
      const space = bytes.indexOf(0x20, at);
      const zero = bytes.indexOf(0, at);
      const mode = bytes.toString("latin1", at, space).replace(/^0/, "");
      const type = TYPES[mode] ?? "file";
      const name = bytes.toString("utf8", space + 1, zero);
      at = zero + 1 + this.commit.length / 2;
      entries.set(name, { name, type, mode, id: bytes.toString("hex", zero + 1, at) });
    }
    return entries;
  }
}

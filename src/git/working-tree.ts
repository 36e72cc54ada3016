import { posix } from "node:path";
import { withLf, type Entry, type Tree, type Uncommittable } from "../model/tree.js";
import { conversionsBelow, type Conversions } from "./conversions.js";
import type { Repository } from "./repository.js";

/** A file of a data package, with the staging area as its first group. */
const STAGED_DATA = /^(.*?)\/[^/]+\/[^/@]+@[^/]+\//;

/** A working folder whose data packages read as git would commit them. Outside a repository it is just the folder. */
export class WorkingTree implements Tree {
  readonly #conversions = new Map<string, Promise<Conversions | undefined>>();

  constructor(
    private readonly folder: Tree,
    private readonly findRepository: () => Promise<Repository | undefined>,
  ) {}

  list(folder: string): Promise<Entry[]> {
    return this.folder.list(folder);
  }

  read(path: string): Promise<Buffer | undefined> {
    return this.folder.read(path);
  }

  async isExecutable(path: string): Promise<boolean> {
    return (await this.folder.isExecutable?.(path)) ?? false;
  }

  peek<T>(path: string, maxBytes: number, use: (bytes: Buffer | number) => T): Promise<T> {
    return this.folder.peek(path, maxBytes, use);
  }

  async size(path: string): Promise<number | undefined> {
    if (!(await this.#conversionsAround(path))?.withCrlf.has(path)) return this.folder.size(path);
    let size = 0;
    for await (const chunk of this.stream(path)) size += chunk.length;
    return size;
  }

  async *stream(path: string): AsyncGenerator<Uint8Array> {
    const onDisk = (): AsyncIterable<Uint8Array> => this.folder.stream(path);
    const conversions = await this.#conversionsAround(path);
    yield* conversions?.withCrlf.has(path) ? withLf(onDisk) : onDisk();
  }

  async convertsLineEnds(path: string): Promise<boolean> {
    return (await this.#conversionsAround(path))?.convertible.has(path) ?? false;
  }

  async uncommittable(staging: string): Promise<Uncommittable> {
    const repository = await this.findRepository();
    const ignored = (await repository?.ignoredPaths([staging])) ?? [];
    // Conversions are looked up when a data package is first read. If none was, no filter matters.
    const filtered = (await this.#conversions.get(staging))?.filtered ?? [];
    return { ignored, filtered };
  }

  async leavesRepository(path: string): Promise<boolean> {
    const repository = path.startsWith("../") ? await this.findRepository() : undefined;
    return repository !== undefined && posix.join(repository.prefix, path).startsWith("../");
  }

  #conversionsAround(path: string): Promise<Conversions | undefined> | undefined {
    const staging = STAGED_DATA.exec(path)?.[1];
    if (staging === undefined) return undefined;
    const conversions =
      this.#conversions.get(staging) ??
      this.findRepository().then((repository) => repository && conversionsBelow(repository.git, staging));
    this.#conversions.set(staging, conversions);
    return conversions;
  }
}

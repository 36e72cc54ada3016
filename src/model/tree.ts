export interface Entry {
  readonly name: string;
  readonly type: "file" | "folder" | "symlink" | "submodule" | "special file";
}

/** Files that can be read by path: relative, with `/`. */
export interface FileSource {
  /** Nothing if there is no such file. */
  read(path: string): Promise<Buffer | undefined>;
  stream(path: string): AsyncIterable<Uint8Array>;
  /** A hint that the files in a folder will all be read, down to `levels` deep. It changes only how long that takes. */
  preload?(folder: string, levels: number): Promise<void>;
}

/** A registry's files at one moment: a folder on disk, or a commit. */
export interface Tree extends FileSource {
  /** The folder's direct entries, by name. None if it does not exist. The root is `""`. */
  list(folder: string): Promise<Entry[]>;
  /** Nothing if there is no such file. */
  size(path: string): Promise<number | undefined>;
  /** Calls `use` with a file's bytes, or with its size if that exceeds `maxBytes`. The buffer is reused afterwards. */
  peek<T>(path: string, maxBytes: number, use: (bytes: Buffer | number) => T): Promise<T>;
  /** In a tree that is checked again and again: a package's file as it was hashed before, so that it is read once. */
  hashed?(root: string, path: string): Promise<Write & { readonly sha256: string }>;
  /** Whether a file has the executable bit. */
  isExecutable?(path: string): Promise<boolean>;
  /** In a working folder: whether git may have changed a file's line ends when it checked it out. */
  convertsLineEnds?(path: string): Promise<boolean>;
  /** In a working folder: the files in the staging area that git would not commit as they are. */
  uncommittable?(staging: string): Promise<Uncommittable>;
  /** In a working folder: whether a path leads out of the git repository, so that no commit can hold it. */
  leavesRepository?(path: string): Promise<boolean>;
}

export interface Uncommittable {
  readonly ignored: readonly string[];
  /** Those that go through a filter, such as Git LFS. */
  readonly filtered: readonly string[];
}

/** Bytes in memory, or a way to stream them. */
export type Content = Buffer | (() => AsyncIterable<Uint8Array>);

/** A file to write. */
export interface Write {
  readonly path: string;
  readonly size: number;
  readonly content: Content;
  /** Where it is known, a writer that already has these bytes need not read them. */
  readonly sha256?: string;
}

export function writeOf(path: string, content: string | Buffer): Write {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return { path, size: bytes.length, content: bytes };
}

/** Content that is read whole, each time that it is asked for. */
export function contentFrom(read: () => Promise<Buffer>): Content {
  return () => oneChunk(read);
}

async function* oneChunk(read: () => Promise<Buffer>): AsyncGenerator<Buffer> {
  yield await read();
}

export function chunksOf(content: Content): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
  return typeof content === "function" ? content() : [content];
}

/** The same bytes in blocks of one size, however they arrive. The last block is shorter, and may be empty. */
export async function* blocksOf(content: Content, size: number): AsyncGenerator<Buffer> {
  let buffered = Buffer.alloc(0);
  for await (const chunk of chunksOf(content)) {
    buffered = Buffer.concat([buffered, chunk]);
    for (; buffered.length >= size; buffered = buffered.subarray(size)) yield buffered.subarray(0, size);
  }
  yield buffered;
}

/** At most so many bytes from the start. The rest is not read. */
export async function firstBytes(content: Content, size: number): Promise<Buffer> {
  if (typeof content !== "function") return content.subarray(0, size);
  for await (const block of blocksOf(content, size)) return block;
  return Buffer.alloc(0);
}

/** The same bytes with each CRLF as LF, as git converts text. */
export async function* withLf(content: Content): AsyncGenerator<Buffer> {
  let buffered = "";
  for await (const chunk of chunksOf(content)) {
    const text = buffered + Buffer.from(chunk).toString("latin1");
    buffered = text.endsWith("\r") ? "\r" : "";
    yield Buffer.from(text.slice(0, text.length - buffered.length).replaceAll("\r\n", "\n"), "latin1");
  }
  yield Buffer.from(buffered);
}

export async function bytesOf(content: Content): Promise<Buffer> {
  if (typeof content !== "function") return content;
  const chunks: Uint8Array[] = [];
  for await (const chunk of content()) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export function joinPath(...parts: string[]): string {
  return parts.filter((part) => part !== "").join("/");
}

export function splitPath(path: string): [folder: string, name: string] {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(path: string, folder: string): boolean {
  return folder === "" || path === folder || path.startsWith(`${folder}/`);
}

export async function entryAt(tree: Tree, path: string): Promise<Entry | undefined> {
  const [folder, name] = splitPath(path);
  return (await tree.list(folder)).find((entry) => entry.name === name);
}

/** The paths of everything below `folder` that is not itself a folder. */
export async function* walk(tree: Tree, folder: string): AsyncGenerator<string> {
  for (const { name, type } of await tree.list(folder)) {
    if (type === "folder") yield* walk(tree, joinPath(folder, name));
    else yield joinPath(folder, name);
  }
}

/** Encodes a path for a URL. `+` and `@` are encoded too, because hosts differ on what they mean. */
export function urlPath(path: string): string {
  return encodeURIComponent(path).replaceAll("%2F", "/");
}

/** A path and every folder above it, down to the root. */
export function withParents(path: string): string[] {
  return path === "" ? [""] : [path, ...withParents(splitPath(path)[0])];
}

/** Files as they would be after `writes`, without writing anything. */
export function overlay(base: FileSource, writes: readonly Write[]): FileSource {
  const written = new Map(writes.map(({ path, content }) => [path, content]));
  return {
    read: (path) => {
      const content = written.get(path);
      return content === undefined ? base.read(path) : bytesOf(content);
    },
    preload: base.preload?.bind(base),
    async *stream(path) {
      yield* chunksOf(written.get(path) ?? (() => base.stream(path)));
    },
  };
}

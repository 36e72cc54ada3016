import { bytesOf, chunksOf, type FileSource, type Write } from "../model/tree.js";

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

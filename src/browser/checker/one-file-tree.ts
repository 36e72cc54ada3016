import { splitPath, withParents, type Entry, type Tree } from "../../model/tree.js";

/** A registry that holds nothing but this file. */
export function oneFileTree(file: string, bytes: Buffer): Tree {
  const entries = new Map<string, Entry>();
  for (const path of withParents(file).slice(0, -1)) {
    const [folder, name] = splitPath(path);
    entries.set(folder, { name, type: path === file ? "file" : "folder" });
  }
  const read = (path: string): Promise<Buffer | undefined> => Promise.resolve(path === file ? bytes : undefined);
  const existing = async (path: string): Promise<Buffer> => {
    const found = await read(path);
    if (found === undefined) throw new Error(`There is no file ${path}.`);
    return found;
  };
  return {
    read,
    async *stream(path) {
      yield await existing(path);
    },
    list: (folder) => Promise.resolve([entries.get(folder) ?? []].flat()),
    size: async (path) => (await read(path))?.length,
    async peek(path, maxBytes, use) {
      const found = await existing(path);
      return use(found.length > maxBytes ? found.length : found);
    },
  };
}

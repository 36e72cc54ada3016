import type { StagedFile } from "../../../model/release.js";
import { joinPath, type Tree } from "../../../model/tree.js";

/** The paths of the files that are meant to be run. A release records no such mark. */
export async function executablesIn(tree: Tree, root: string, files: readonly StagedFile[]): Promise<string[]> {
  const marked: string[] = [];
  for (const { path } of files) if (await tree.isExecutable?.(joinPath(root, path))) marked.push(path);
  // A drive that keeps no permissions, such as a USB stick, marks every file.
  return marked.length === files.length ? [] : marked;
}

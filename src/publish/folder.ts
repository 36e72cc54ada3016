import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import { replaceFile } from "../files/write-file.js";
import type { Progress } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { entryAt, type Tree } from "../model/tree.js";
import { releasesIn } from "../store/chain.js";
import { INDEX, isInStore, revisionPath, STORES } from "../store/layout.js";
import { inspectChain } from "../store/read-chain.js";
import { keptFiles, type StoredFiles } from "../store/stored-files.js";
import { removeIfEmpty, withLock } from "./lock.js";
import type { IndexUpdate } from "./plan.js";

/**
 * Makes a plan under the lock, and writes it to `root`. Each file appears in one step, and the revision file is
 * the point of no return: cut short before it, the stored files are deleted; after it, the next run derives the rest.
 */
export function updateFolder<T extends IndexUpdate>(
  root: string,
  plan: () => Promise<T>,
  progress?: Progress,
): Promise<T> {
  const tree = new FolderTree(root);
  return withLock(root, async ({ scratch, inherited }) => {
    const type = (await entryAt(tree, INDEX))?.type ?? "folder";
    if (type !== "folder") throw new UsageError(`${INDEX} is a ${type}; expected a folder.`, "Move it out of the way.");
    if (inherited) await removeOrphans(tree);
    const update = await plan();
    try {
      for (const path of update.removals.filter((path) => !isInStore(path))) remove(root, path);
      for (const [at, { path, content }] of update.writes.entries()) {
        progress?.("Writing", at, update.writes.length);
        await replaceFile(join(root, path), content, join(scratch, "next"), path.startsWith(`${INDEX}/rev-`));
      }
      // A release keeps its files until its removal is recorded.
      for (const path of update.removals.filter(isInStore)) remove(root, path);
    } catch (error) {
      await removeOrphans(tree);
      throw error;
    }
    return update;
  });
}

/** Removes a file, and the folders that this leaves empty. */
function remove(root: string, path: string): void {
  rmSync(join(root, path), { recursive: true, force: true });
  for (let folder = dirname(path); folder !== INDEX; folder = dirname(folder)) removeIfEmpty(join(root, folder));
}

/** Removes what was written for a revision whose file was never written. A damaged index is left exactly as it is. */
async function removeOrphans(tree: FolderTree): Promise<void> {
  const { chain, faults } = await inspectChain(tree);
  if (faults.length > 0) return;
  const keep = keptFiles(releasesIn(chain));
  rmSync(join(tree.root, revisionPath(chain.revisions.length + 1, "jws")), { force: true });
  for (const store of STORES) await prune(tree, tree.root, store, keep);
  removeIfEmpty(join(tree.root, INDEX));
}

async function prune(tree: Tree, root: string, folder: string, keep: StoredFiles): Promise<void> {
  for (const { name, type } of await tree.list(folder)) {
    const path = `${folder}/${name}`;
    if (type === "folder") await prune(tree, root, path, keep);
    else if (!keep.has(path)) rmSync(join(root, path));
  }
  removeIfEmpty(join(root, folder));
}

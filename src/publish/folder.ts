import { lstatSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import { flush, replaceFile } from "../files/write-file.js";
import type { Progress } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { entryAt, isWithin, withParents, type Tree, type Write } from "../model/tree.js";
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
    for (const path of update.removals) requirePlainFile(root, path);
    try {
      for (const path of update.removals.filter((path) => !isInStore(path))) remove(root, path);
      await writeInOrder(root, update.writes, join(scratch, "next"), progress);
      // A release keeps its files until its removal is recorded.
      for (const path of update.removals.filter(isInStore)) remove(root, path);
    } catch (error) {
      await removeOrphans(tree);
      throw error;
    }
    return update;
  });
}

/** Even after a power cut, a revision is on the disk only if the stored files and revisions before it are. */
async function writeInOrder(
  root: string,
  writes: readonly Write[],
  scratch: string,
  progress?: Progress,
): Promise<void> {
  const unflushed: string[] = [];
  const flushWritten = (): Promise<void> => {
    const paths = new Set(unflushed.splice(0).flatMap(withParents));
    return flush([...paths].map((path) => join(root, path)));
  };
  for (const [at, { path, content }] of writes.entries()) {
    progress?.("Writing", at, writes.length);
    const isRevision = path.startsWith(`${INDEX}/rev-`);
    if (isRevision) await flushWritten();
    await replaceFile(join(root, path), content, scratch, isRevision);
    if (isRevision || isInStore(path)) unflushed.push(path);
    if (isRevision) await flushWritten();
  }
  await flushWritten();
}

/** Publishing makes no links, and no folder where a file belongs. What those hold is somebody else's. */
function requirePlainFile(root: string, path: string): void {
  for (const part of withParents(path).filter((part) => isWithin(part, INDEX))) {
    const stats = lstatSync(join(root, part), { throwIfNoEntry: false });
    if (part === path ? stats?.isDirectory() : stats?.isSymbolicLink()) {
      throw new UsageError(
        `${part} is a ${part === path ? "folder" : "link"} that accession did not make, so it is left as it is.`,
        `Move it out of ${INDEX}/, and run again.`,
      );
    }
  }
}

/** Removes a file, and the folders that this leaves empty. */
function remove(root: string, path: string): void {
  rmSync(join(root, path), { force: true });
  for (let folder = dirname(path); folder !== INDEX; folder = dirname(folder)) removeIfEmpty(join(root, folder));
}

/** Removes what was written for a revision whose file was never written. A damaged index is left exactly as it is. */
async function removeOrphans(tree: FolderTree): Promise<void> {
  const { chain, faults } = await inspectChain(tree);
  if (faults.length > 0) return;
  const keep = keptFiles(releasesIn(chain));
  rmSync(join(tree.root, revisionPath(chain.revisions.length + 1, "jws")), { force: true });
  for (const store of STORES) {
    if ((await entryAt(tree, store))?.type === "folder") await prune(tree, tree.root, store, keep);
  }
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

/** Removes the versions that an update replaced from an ARC's packages. */
import { readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { join } from "node:path";
import { installedName } from "../client/download.js";
import { isReplaceable } from "../client/placing.js";
import type { RegistryClient } from "../client/registry.js";
import { FolderTree } from "../files/folder-tree.js";
import type { Lockfile } from "../model/generated/lockfile.js";
import { SCRIPT_KIND, type Release } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import { entryAt, joinPath, walk, withParents } from "../model/tree.js";

export const ARC_PACKAGES = ".arc/packages";

/**
 * A lockfile is not trusted, so it only says which releases to look for. The registry says what their bytes are, and
 * each path that is deleted comes from listing a folder, which follows no link.
 */
export async function removeReplaced(
  arc: string,
  registry: RegistryClient,
  earlier: readonly Lockfile[],
  installed: readonly Release[],
  note: (text: string) => void,
): Promise<void> {
  const tree = new FolderTree(arc);
  for (const folder of [".arc", ARC_PACKAGES]) if ((await entryAt(tree, folder))?.type !== "folder") return;
  const locked = earlier.flatMap(({ packages }) => packages);
  for (const { name, version } of installed) {
    const replaced = locked.filter((was) => was.name === name && was.version !== version);
    if (replaced.length === 0) continue;
    for (const release of (await registry.index.record(name))?.releases ?? []) {
      // A removed release could not be installed again.
      if (isTombstone(release) || !replaced.some((was) => was.version === release.version)) continue;
      const entry = (await tree.list(ARC_PACKAGES)).find((found) => found.name === installedName(release));
      if (entry === undefined) continue;
      const path = joinPath(ARC_PACKAGES, entry.name);
      const files = entry.type === "folder" ? await filesBelow(tree, path) : [path];
      const edited = await firstEdited(arc, files, path, release);
      if (edited === undefined) remove(arc, files);
      note(edited === undefined ? `Removed ${path}.` : `Kept ${path}, because ${edited} is not as it was installed.`);
    }
  }
}

async function filesBelow(tree: FolderTree, folder: string): Promise<string[]> {
  const files: string[] = [];
  for await (const path of walk(tree, folder)) files.push(path);
  return files;
}

/** The first of `paths` that is not a plain file of the release, which is installed as `target`. */
async function firstEdited(
  arc: string,
  paths: readonly string[],
  target: string,
  { kind, files, remoteFiles = [] }: Release,
): Promise<string | undefined> {
  const isScript = kind === SCRIPT_KIND;
  const own = new Map([...files, ...remoteFiles].map((file) => [isScript ? target : `${target}/${file.path}`, file]));
  for (const path of paths) {
    const file = own.get(path);
    if (file === undefined || !(await isReplaceable(join(arc, path), file, isScript))) return path;
  }
  return undefined;
}

/** Deletes files, and the folders that this leaves empty. Nothing is deleted recursively. */
function remove(arc: string, files: readonly string[]): void {
  for (const file of files) unlinkSync(join(arc, file));
  const folders = new Set(files.flatMap((file) => withParents(file).slice(1)));
  const deepestFirst = [...folders].sort((a, b) => b.length - a.length);
  for (const folder of deepestFirst.filter((path) => path.startsWith(`${ARC_PACKAGES}/`))) {
    if (readdirSync(join(arc, folder)).length === 0) rmdirSync(join(arc, folder));
  }
}

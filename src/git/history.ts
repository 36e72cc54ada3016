/** The files that commits hold, by blob and path. Paths are relative to the repository, not to the registry's root. */
import type { Repository } from "./repository.js";

export interface HistoryFile {
  readonly blob: string;
  readonly path: string;
}

/** One colon for each parent, then the modes, the ids and the status. The last mode and id are the commit's own. */
const CHANGE = /:+(?:\d{6} )*(\d{6}) (?:\w{40,} )*(\w{40,}) [A-Z]+\0([^\0]*)\0/g;
const TREE_ENTRY = /\d{6} blob (\w+)\t([^\0]*)\0/g;
const NO_BLOB_MODES = ["000000", "160000"];

/** Every version of every file that the commits in `range`, as `git rev-list` takes it, add or change. */
export async function filesAddedIn(repository: Repository, range: readonly string[]): Promise<HistoryFile[]> {
  // A replacement hides a commit from git's commands, but not from those who clone.
  const git = repository.git.withConfig([["core.useReplaceRefs", "false"]]);
  const commits = await git.run(["rev-list", "--stdin"], [`${range.join("\n")}\n`]);
  if (commits === "") return [];
  // With -c, a merge lists only what none of its parents has.
  const args = ["diff-tree", "--stdin", "-r", "-c", "--raw", "--root", "--no-commit-id", "--no-renames", "-z"];
  const files = new Map<string, HistoryFile>();
  for (const [, mode = "", blob = "", path = ""] of (await git.run(args, [`${commits}\n`])).matchAll(CHANGE)) {
    if (!NO_BLOB_MODES.includes(mode)) files.set(blob + path, { blob, path });
  }
  return [...files.values()];
}

export async function filesIn({ git }: Repository, commit: string): Promise<HistoryFile[]> {
  const listing = await git.run(["ls-tree", "-r", "-z", "--full-tree", commit]);
  return Array.from(listing.matchAll(TREE_ENTRY), ([, blob = "", path = ""]) => ({ blob, path }));
}

/** The ids that this clone's branches and tags point to, with its copies of those of its remotes. */
export async function localTips({ git }: Repository): Promise<string[]> {
  return (await git.run(["rev-parse", "--branches", "--tags", "--remotes"])).match(/\w+/g) ?? [];
}

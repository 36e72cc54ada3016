import { wholeSnapshot, type WholeSnapshot } from "../check/snapshot.js";
import { FolderTree } from "../files/folder-tree.js";
import { indexOnBranch, type IndexBranchOption } from "./index-branch.js";
import type { Terminal } from "./terminal.js";

/** The registry as it stands in the working folder. */
export async function workingSnapshot(terminal: Terminal, options: IndexBranchOption): Promise<WholeSnapshot> {
  return wholeSnapshot(new FolderTree(terminal.root), await indexOnBranch(terminal, options), terminal.fetchPolicy);
}

import { Remote } from "../git/remote.js";
import { Repository } from "../git/repository.js";
import { OutsideError } from "../model/errors.js";
import type { Tree } from "../model/tree.js";
import type { Terminal } from "./terminal.js";

export interface IndexBranchOption {
  readonly indexBranch?: string;
}

/** The tree that holds `index/` when it lives on a branch of its own. Nothing if it does not, or not yet. */
export async function indexOnBranch(terminal: Terminal, { indexBranch }: IndexBranchOption): Promise<Tree | undefined> {
  if (indexBranch === undefined) return undefined;
  const repository = await Repository.open(terminal.root, terminal.env);
  const local =
    (await repository.resolve(`refs/remotes/origin/${indexBranch}`)) ??
    (await repository.resolve(`refs/heads/${indexBranch}`));
  let tip = local;
  try {
    tip = (await new Remote(repository).fetchBranch(indexBranch)) ?? local;
  } catch (error) {
    if (!(error instanceof OutsideError) || local === undefined) throw error;
    terminal.note(`origin cannot be reached, so this clone's copy of ${indexBranch} is used. It may be out of date.`);
  }
  if (tip === undefined)
    terminal.note(`There is no branch ${indexBranch} yet, so the index beside the staging area is used.`);
  return tip === undefined ? undefined : repository.tree(tip);
}

/** The git repository around the registry, opened once for each run. */
import { Remote } from "../../git/remote.js";
import { Repository } from "../../git/repository.js";
import { OutsideError } from "../../model/errors.js";
import type { Tree } from "../../model/tree.js";
import type { Context } from "./context.js";

const found = new WeakMap<Context, Promise<Repository | undefined>>();

export function findRepository(context: Context): Promise<Repository | undefined> {
  const repository = found.get(context) ?? Repository.find(context.root, context.env, context.runner);
  found.set(context, repository);
  return repository;
}

export async function openRepository(context: Context): Promise<Repository> {
  // Where there is none, opening it again fails with git's reason.
  return (await findRepository(context)) ?? Repository.open(context.root, context.env, context.runner);
}

export async function openRemote(context: Context): Promise<Remote> {
  return new Remote(await openRepository(context), { tipsOnly: context.runner !== undefined });
}

/** The registry's root within its repository, with which annotations and SARIF name files. */
export async function rootInRepository(context: Context): Promise<string> {
  return (await findRepository(context))?.prefix ?? "";
}

/** The tree that holds `index/` when it lives on a branch of its own. Nothing if it does not, or not yet. */
export async function indexOnBranch(context: Context, indexBranch: string | undefined): Promise<Tree | undefined> {
  if (indexBranch === undefined) return undefined;
  const remote = await openRemote(context);
  const tip = await (context.runner ? remote.fetchBranch(indexBranch) : newestKnownTip(context, remote, indexBranch));
  if (tip !== undefined) return remote.repository.tree(tip);
  context.note(`There is no branch ${indexBranch} yet, so the index beside the staging area is used.`);
  return undefined;
}

/** Falls back on the clone's own copy of the branch if origin cannot be reached. */
async function newestKnownTip(context: Context, remote: Remote, branch: string): Promise<string | undefined> {
  const { repository } = remote;
  const local =
    (await repository.resolve(`refs/remotes/origin/${branch}`)) ?? (await repository.resolve(`refs/heads/${branch}`));
  try {
    return (await remote.fetchBranch(branch)) ?? local;
  } catch (error) {
    if (!(error instanceof OutsideError) || local === undefined) throw error;
    context.note(`origin cannot be reached, so this clone's copy of ${branch} is used. It may be out of date.`);
    return local;
  }
}

/** The branch that takes pull requests, as far as the repository tells without asking its host. */
export async function defaultBranch(context: Context): Promise<string> {
  const repository = await findRepository(context);
  return (await repository?.defaultBranch()) ?? "main";
}

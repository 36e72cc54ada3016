/** The git repository around the registry, opened once for each run. */
import { Remote } from "../../git/remote.js";
import { Repository } from "../../git/repository.js";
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

/** The branch that takes pull requests, as far as the repository tells without asking its host. */
export async function defaultBranch(context: Context): Promise<string> {
  const repository = await findRepository(context);
  return (await repository?.defaultBranch()) ?? "main";
}

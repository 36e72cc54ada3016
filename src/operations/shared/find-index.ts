/** A registry has one index. Every command, the library and the Action find it here. */
import { CONFIGURATION_FILE } from "../../config/file-name.js";
import { indexBranchIn } from "../../config/index-branch.js";
import { FolderTree } from "../../files/folder-tree.js";
import type { Remote } from "../../git/remote.js";
import { OutsideError, UsageError } from "../../model/errors.js";
import { entryAt, type FileSource, type Tree } from "../../model/tree.js";
import { HEAD, INDEX } from "../../store/layout.js";
import { didYouMean } from "../../text/spelling.js";
import { quote } from "../../text/wording.js";
import type { Context } from "./context.js";
import { findRepository, openRemote } from "./repository.js";

export type FoundIndex =
  /** Beside the staging area: on disk or in the commit that was asked about, or only in git if a sparse clone lacks it. */
  | { readonly place: "beside" | "sparse"; readonly tree: Tree }
  | { readonly place: "branch"; readonly tree: Tree; readonly branch: string; readonly tip: string };

/** The branch that was named does not exist, and another one holds the index. */
export class WrongBranchError extends UsageError {
  constructor(
    named: string,
    readonly actual: string,
  ) {
    super(
      `There is no branch ${named}, but the branch ${actual} holds an index, and a registry has only one.`,
      `Write \`index-branch: ${actual}\` in ${CONFIGURATION_FILE}. To use another name, rename that branch first.`,
    );
  }
}

/** `named` is the flag or input. With `commit`, that commit's configuration counts instead of the working folder's. */
export async function findIndex(context: Context, named?: string, commit?: Tree): Promise<FoundIndex> {
  const registry = commit ?? new FolderTree(context.root);
  const onBranch = await indexOnBranch(context, await indexBranchOf(context, registry, named));
  if (onBranch !== undefined) return onBranch;
  const repository = commit === undefined ? await findRepository(context) : undefined;
  if (repository === undefined || !(await repository.leavesOut(INDEX))) return { place: "beside", tree: registry };
  return { place: "sparse", tree: repository.tree((await repository.commit("HEAD")).id) };
}

/** The setting, or else the flag or input. Nothing if the index has no branch of its own. */
export async function indexBranchOf(
  { runner }: Context,
  registry: FileSource,
  named: string | undefined,
): Promise<string | undefined> {
  const setting = await indexBranchIn(registry);
  if (setting === undefined || named === undefined || named === setting) return setting ?? named;
  const option = runner === undefined ? "`--index-branch`" : "the input `index-branch`";
  throw new UsageError(
    `${CONFIGURATION_FILE} keeps the index on the branch ${setting}, but ${option} is ${quote(named)}.`,
    `Leave out ${option}: the setting is enough.`,
  );
}

const tips = new WeakMap<Context, Map<string, Promise<string | undefined>>>();

/** Nothing until the first publish has made the branch. A run fetches it once, so that all its steps see one index. */
export async function indexOnBranch(context: Context, branch: string | undefined): Promise<FoundIndex | undefined> {
  if (branch === undefined) return undefined;
  if (context.runner === undefined && (await findRepository(context)) === undefined) {
    throw new UsageError(
      `The index is on the branch ${branch}, and ${context.root} is not a git clone, or git is not installed.`,
      "Use a copy made with `git clone`. To install or look up a package, you can also give the website's address with `--registry`.",
    );
  }
  const remote = await openRemote(context);
  const known = tips.get(context) ?? new Map<string, Promise<string | undefined>>();
  const finding = known.get(branch) ?? findTip(context, remote, branch);
  tips.set(context, known.set(branch, finding));
  const tip = await finding;
  return tip === undefined ? undefined : { place: "branch", tree: remote.repository.tree(tip), branch, tip };
}

async function findTip(context: Context, remote: Remote, branch: string): Promise<string | undefined> {
  const tip = await (context.runner ? remote.fetchBranch(branch) : newestKnownTip(context, remote, branch));
  if (tip !== undefined) return tip;
  await refuseSecondIndex(remote, branch);
  context.note(`There is no branch ${branch} yet, so the index beside the staging area is used.`);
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
    if (!(error instanceof OutsideError)) throw error;
    if (!(await remote.exists())) return local;
    if (local === undefined) throw error;
    context.warn(`origin cannot be reached, so this clone's copy of ${branch} is used. It may be out of date.`);
    return local;
  }
}

/**
 * A branch that does not exist is either new or misspelt. Fetching every branch could take minutes, so only those with a
 * likely name are looked at. One that holds nothing but an index was made by publishing.
 */
export async function refuseSecondIndex(remote: Remote, missing: string): Promise<void> {
  const isLikely = (name: string): boolean => /index/i.test(name) || didYouMean(missing, [name]) !== "";
  // Another run may just have made it.
  const others = (await remote.branches()).filter((name) => name !== missing);
  for (const branch of others.filter(isLikely)) {
    const tip = await remote.fetchBranch(branch);
    if (tip === undefined) continue;
    const tree = remote.repository.tree(tip);
    const holdsOnlyIndex = (await tree.list("")).length === 1 && (await entryAt(tree, HEAD)) !== undefined;
    if (holdsOnlyIndex) throw new WrongBranchError(missing, branch);
  }
}

/** Publishing without `--push` writes to the working folder, which would start a second index if the index is elsewhere. */
export async function requireIndexOnDisk(context: Context): Promise<void> {
  const index = await findIndex(context);
  if (index.place === "branch") {
    throw new UsageError(`The index is on the branch ${index.branch}, but nothing is pushed.`, "Add `--push`.");
  }
  if (index.place === "sparse") {
    throw new UsageError(
      "This sparse clone leaves out index/, so it cannot be written here.",
      "Run `git sparse-checkout add index` first.",
    );
  }
}

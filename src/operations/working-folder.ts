/** The registry as it stands on disk. */
import { check } from "../check/check.js";
import { narrow, wholeSnapshot, type Snapshot, type WholeSnapshot } from "../check/snapshot.js";
import { reportOf } from "../check/verdict.js";
import { defaultPolicyFetcher } from "../client/defaults.js";
import { FolderTree } from "../files/folder-tree.js";
import type { FetchPolicy } from "../model/policy.js";
import type { Report } from "../model/report.js";
import type { Stamp } from "../publish/revision.js";
import { stampOf } from "../publish/stamp.js";
import type { Context, IndexBranchOption } from "./context.js";
import { findRepository, indexOnBranch } from "./repository.js";

export function policyFetcherOf({ env, clock }: Context): FetchPolicy {
  return defaultPolicyFetcher(env, clock.now);
}

export async function workingSnapshot(context: Context, options: IndexBranchOption = {}): Promise<WholeSnapshot> {
  const index = await indexOnBranch(context, options);
  return inWorkingFolder(context, await wholeSnapshot(new FolderTree(context.root), index, policyFetcherOf(context)));
}

/** Adds to a snapshot of the working folder what git knows of it. */
export function inWorkingFolder<T extends Snapshot>(context: Context, snapshot: T): T {
  const ignoredByGit = async (folder: string): Promise<string[]> => {
    const repository = await findRepository(context);
    return repository?.ignoredPaths([folder]) ?? [];
  };
  return { ...snapshot, ignoredByGit };
}

/** Checks one staged package. */
export async function checkStaged(context: Context, path: string): Promise<Report> {
  return reportOf(await check(narrow(await workingSnapshot(context), [path])));
}

/** The working folder need not be in a repository. */
export async function workingStamp(context: Context): Promise<Stamp> {
  const repository = await findRepository(context);
  const head = await repository?.resolve("HEAD");
  const commit = head === undefined ? undefined : await repository?.commit(head);
  return stampOf(commit, context.clock);
}

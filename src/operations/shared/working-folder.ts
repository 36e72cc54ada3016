/** The registry as it stands on disk. */
import { check } from "../../check/check.js";
import { narrow, wholeSnapshot, type WholeSnapshot } from "../../check/snapshot.js";
import { reportOf } from "../../check/verdict.js";
import { defaultPolicyFetcher } from "../../client/defaults.js";
import { CONFIGURATION_FILE, stagingFolder } from "../../config/settings.js";
import { FolderTree } from "../../files/folder-tree.js";
import { WorkingTree } from "../../git/working-tree.js";
import { IntegrityError } from "../../model/errors.js";
import type { FetchPolicy } from "../../model/policy.js";
import type { Report } from "../../model/report.js";
import { entryAt, type Tree } from "../../model/tree.js";
import type { Stamp } from "../../publish/revision.js";
import { stampOf, uncommittedWork } from "../../publish/stamp.js";
import { revisionPath } from "../../store/layout.js";
import type { Context } from "./context.js";
import { findIndex } from "./find-index.js";
import { findRepository } from "./repository.js";

export function policyFetcherOf({ env, clock }: Context): FetchPolicy {
  return defaultPolicyFetcher(env, clock.now);
}

export function workingTree(context: Context): Tree {
  return new WorkingTree(new FolderTree(context.root), () => findRepository(context));
}

export async function workingSnapshot(context: Context, indexBranch: string | undefined): Promise<WholeSnapshot> {
  const index = await findIndex(context, indexBranch);
  return wholeSnapshot(workingTree(context), index.tree, policyFetcherOf(context));
}

/** Checks one staged package. */
export async function checkStaged(context: Context, path: string): Promise<Report> {
  return reportOf(await check(narrow(await workingSnapshot(context, undefined), [path])));
}

/** The stamp names HEAD only if the staging area and the configuration have no uncommitted changes. */
export async function stampedSnapshot(
  context: Context,
  indexBranch: string | undefined,
): Promise<{ snapshot: WholeSnapshot; stamp: Stamp }> {
  const repository = await findRepository(context);
  const head = await repository?.resolve("HEAD");
  if (repository === undefined || head === undefined) {
    return { snapshot: await workingSnapshot(context, indexBranch), stamp: stampOf(undefined, context.clock) };
  }
  const commit = await repository.commit(head);
  const staging = await stagingFolder(workingTree(context));
  // git scans the working folder while the index is read.
  const [changed, snapshot] = await Promise.all([
    repository.changedSince(head, [staging, CONFIGURATION_FILE]),
    workingSnapshot(context, indexBranch),
  ]);
  if (snapshot.index instanceof FolderTree) await requireCommittedRevisions(repository.tree(head), snapshot);
  const isCommitted = uncommittedWork(changed, staging) === undefined;
  return { snapshot, stamp: stampOf(isCommitted ? commit : undefined, context.clock) };
}

/** A folder that has lost its newest revisions looks sound, and publishing there would write other ones in their place. */
async function requireCommittedRevisions(committed: Tree, { chain }: WholeSnapshot): Promise<void> {
  const next = revisionPath(chain.revisions.length + 1);
  if ((await entryAt(committed, next)) === undefined) return;
  throw new IntegrityError(
    `${next} is committed, but missing from this folder.`,
    "Put the index back with `git checkout HEAD -- index`.",
  );
}

import { OutsideError, UsageError } from "../model/errors.js";
import type { Tree } from "../model/tree.js";
import type { Remote } from "./remote.js";
import type { Commit } from "./repository.js";

/** The commits that a host's event names for a pull request or a merge group. */
export interface ProposedCommits {
  readonly kind: "pull-request" | "merge-group";
  readonly head: string | undefined;
  readonly base: string | undefined;
  /** The commit that the run was started for, which for a pull request is the host's test merge. */
  readonly run: string | undefined;
}

export interface ProposedChange {
  readonly head: Tree;
  readonly base: Tree;
  readonly paths: readonly string[];
  readonly commits: { readonly base: string; readonly head: string };
}

/**
 * Finds what a pull request or merge group changes. Both sides are read from commits, never from the working tree.
 * `whileFetching` runs while the base commit is being fetched.
 */
export async function proposedChange(
  remote: Remote,
  event: ProposedCommits,
  whileFetching?: () => Promise<unknown>,
): Promise<ProposedChange> {
  const { repository } = remote;
  const head = await repository.commit("HEAD");
  const atTestMerge = isTestMerge(head, event);
  if (!atTestMerge && head.id !== event.head) {
    throw new UsageError(
      `The checkout is at ${head.id}, which is not the change that this run is for, so its base cannot be told.`,
      "Remove `ref:` from the actions/checkout step.",
    );
  }
  // The event's base can be older than the test merge's first parent, which would blame others' changes on this one.
  const base = atTestMerge ? head.parents[0] : event.base;
  if (base === undefined) {
    throw new OutsideError("The event names no base commit to check against.", "Run the workflow again.");
  }
  await remote.fetchCommit(base, "base commit", whileFetching);

  const containsBase = atTestMerge || event.kind === "merge-group";
  const fork = containsBase ? base : await forkPoint(remote, base, head.id);
  const paths = await repository.changedPaths(fork, head.id);
  return { head: repository.tree(head.id), base: repository.tree(base), paths, commits: { base, head: head.id } };
}

function isTestMerge({ id, parents: [, merged] }: Commit, event: ProposedCommits): boolean {
  if (event.kind !== "pull-request" || merged === undefined || id === event.head) return false;
  return merged === event.head || id === event.run;
}

async function forkPoint(remote: Remote, base: string, head: string): Promise<string> {
  await remote.fetchHistory([base, head]);
  const fork = await remote.repository.mergeBase(base, head);
  if (fork !== undefined) return fork;
  throw new OutsideError(
    `This branch shares no history with its base commit ${base}.`,
    "Start the branch from the default branch.",
  );
}

import type { Change } from "../check/snapshot.js";
import type { Remote } from "../git/remote.js";
import { OutsideError, UsageError } from "../model/errors.js";
import type { MergeGroup, PullRequest } from "./event.js";

/** Finds what a pull request or merge group changes. Both sides are read from commits, never from the working tree. */
export async function proposedChange(remote: Remote, task: PullRequest | MergeGroup): Promise<Change> {
  const { repository } = remote;
  const head = await repository.commit("HEAD");
  const [first, second] = head.parents;
  const isTestMerge =
    task.kind === "pull-request" &&
    second !== undefined &&
    head.id !== task.head &&
    (second === task.head || head.id === process.env.GITHUB_SHA);
  if (!isTestMerge && head.id !== task.head) {
    throw new UsageError(
      `The checkout is at ${head.id}, which is not the change that this run is for, so its base cannot be told.`,
      "Remove `ref:` from the actions/checkout step.",
    );
  }
  // The event's base can be older than the test merge's first parent, which would blame others' changes on this one.
  const base = isTestMerge ? first : task.base;
  if (base === undefined)
    throw new OutsideError("The event names no base commit to check against.", "Run the workflow again.");
  await remote.fetchCommit(base, "base commit");

  let fork: string | undefined = base;
  if (task.kind === "pull-request" && !isTestMerge) {
    await remote.fetchHistory([base, head.id]);
    fork = await repository.mergeBase(base, head.id);
    if (fork === undefined)
      throw new OutsideError(
        `This branch shares no history with its base commit ${base}.`,
        "Start the branch from the default branch.",
      );
  }
  return {
    head: repository.tree(head.id),
    base: repository.tree(base),
    paths: await repository.changedPaths(fork, head.id),
  };
}

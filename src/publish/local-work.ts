import { ignoredInPackages } from "../check/uncommittable.js";
import { stagingFolder } from "../config/settings.js";
import type { Repository } from "../git/repository.js";
import { OutsideError, UsageError } from "../model/errors.js";
import { isSystemFile } from "../model/name.js";
import { isWithin, splitPath, type Tree, type Write } from "../model/tree.js";
import { INDEX } from "../store/layout.js";
import type { Plan } from "./plan.js";
import { uncommittedWork } from "./stamp.js";
import { hasWithdrawals } from "./withdrawals.js";

/**
 * For pushing from a person's clone: picks the commit to publish from so that nothing of theirs is left behind. That
 * is the remote tip if it has all their work, and otherwise their own commits, with any index they wrote locally.
 */
export async function localStart(
  repository: Repository,
  working: Tree,
  author: string,
): Promise<(tip: string | undefined) => Promise<string>> {
  const { id: head } = await repository.commit("HEAD");
  const staging = await stagingFolder(working);
  const changed = (await repository.changedPaths(head)).filter((path) => !isSystemFile(splitPath(path)[1]));
  const loose = uncommittedWork(changed, staging);
  if (loose !== undefined) {
    throw new UsageError(
      `${loose} has changes that are not committed, and --push publishes from a commit.`,
      "Commit them first, with `git add` and `git commit`.",
    );
  }
  const writes: Write[] = [];
  const removals: string[] = [];
  for (const path of changed.filter((path) => isWithin(path, INDEX))) {
    const size = await working.size(path);
    if (size === undefined) removals.push(path);
    else writes.push({ path, size, content: () => working.stream(path) });
  }
  const message = "Add the index as it was written locally\n";
  const own =
    writes.length + removals.length === 0
      ? head
      : await repository.createCommit({ parent: head, author, message, writes, removals });

  return async (tip) => {
    const shared = tip === undefined ? undefined : await repository.mergeBase(own, tip);
    if (shared === tip) return own;
    if (shared === own && tip !== undefined) return tip;
    throw new OutsideError(
      "This clone and origin each have changes that the other lacks.",
      "Run `git pull --rebase`, then this again. If index/ is in the way, set your unpushed copy aside with `git stash -u -- index`.",
    );
  };
}

/** An ignored file is a fault of this clone, not of the registry. It ends a run, unless that has more to do than fail. */
export async function refuseIgnoredFiles(repository: Repository, working: Tree, plan: Plan): Promise<void> {
  const { stopped, changes, held } = plan.publication;
  const goesOn = stopped ? changes !== undefined : held.length > 0 || hasWithdrawals(changes);
  if (goesOn) return;
  const [ignored] = await ignoredInPackages(await repository.ignoredPaths([plan.snapshot.staging]), working);
  if (ignored !== undefined) throw new UsageError(`${ignored.file}: ${ignored.message}`, ignored.hint);
}

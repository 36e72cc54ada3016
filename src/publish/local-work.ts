import { ignoredInPackages } from "../check/uncommittable.js";
import { readSettings, stagingFolder } from "../config/settings.js";
import type { Repository } from "../git/repository.js";
import { OutsideError, UsageError } from "../model/errors.js";
import { isSystemFile } from "../model/name.js";
import { isWithin, splitPath, type Tree, type Write } from "../model/tree.js";
import { INDEX } from "../store/layout.js";
import type { PlanOptions } from "./plan.js";
import type { Source } from "./push.js";
import { uncommittedWork } from "./stamp.js";

/**
 * For pushing from a person's clone: picks the commit to publish from so that nothing of theirs is left behind. That
 * is the remote tip if it has all their work, and otherwise their own commits, with any index they wrote locally.
 */
export async function localCommitChooser(
  repository: Repository,
  working: Tree,
  author: string,
): Promise<Source["chooseCommit"]> {
  const { id: head } = await repository.commit("HEAD");
  const staging = await stagingFolder(working);
  const changed = (await repository.changedSince(head)).filter((path) => !isSystemFile(splitPath(path)[1]));
  const uncommitted = uncommittedWork(changed, staging);
  if (uncommitted !== undefined) {
    throw new UsageError(
      `${uncommitted} has changes that are not committed, and --push publishes from a commit.`,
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

/**
 * An ignored file is a fault of this clone, and ends the run at once. Where other packages or a withdrawal must still go
 * out, it is a warning instead, and the check keeps back the package that it is in.
 */
export async function reportIgnoredFiles(
  repository: Repository,
  working: Tree,
  options: { readonly onError: PlanOptions["onError"]; readonly warn: (text: string) => void },
): Promise<void> {
  const { settings } = await readSettings(working);
  const staging = await stagingFolder(working, settings);
  const [ignored] = await ignoredInPackages(await repository.ignoredPaths([staging]), working);
  if (ignored === undefined) return;
  const withdraws =
    settings.erased !== undefined ||
    Object.keys({ ...settings.yanked, ...settings.deprecated, ...settings.removed, ...settings.moved }).length > 0;
  const holdsOnError = (options.onError ?? settings["on-error"]) === "hold";
  if (!withdraws && !holdsOnError) throw new UsageError(`${ignored.file}: ${ignored.message}`, ignored.hint);
  options.warn(`${ignored.file}: ${ignored.message} ${ignored.hint}`);
}

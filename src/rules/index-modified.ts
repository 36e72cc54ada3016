import { entryAt, isWithin } from "../model/tree.js";
import { INDEX, isInStore } from "../store/layout.js";
import { allReleases } from "../store/published.js";
import { removedFiles } from "../store/stored-files.js";
import { count } from "../text/wording.js";
import type { RegistryRule, RuleContext } from "./rule.js";

export const indexModifiedRule: RegistryRule = {
  id: "index-modified",
  level: "error",
  fixed: true,
  checks: "Nothing but publishing changes `index/`. A change may delete the stored files of a removed release.",
  why: "The index is the record that every change is judged against.",
  fix: "Take the change to `index/` out again.",
  on: {
    async *registry(_, context) {
      const { proposal } = context;
      // A registry's first index may come by pull request, as after an import.
      if (!proposal?.baseHasIndex) return;
      // On Windows and macOS, Index/ is the same folder.
      const changed = proposal.paths.filter((path) => isWithin(path.toLowerCase(), INDEX));
      const [file, ...others] = await withoutRemoved(changed, context);
      if (file === undefined) return;
      const what = others.length === 0 ? "This file" : `This file and ${count(others.length, "other")} under index/`;
      yield {
        file,
        message: `${what} changed, but only publishing may write to the index.`,
        hint: `Take these changes out; the index is updated for you after the merge. With git: \`git restore --source=${proposal.baseName} index\`, then commit.`,
      };
    },
  },
};

async function withoutRemoved(paths: readonly string[], context: RuleContext): Promise<readonly string[]> {
  if (!paths.some(isInStore)) return paths;
  const removed = removedFiles(await allReleases(context.published), context.isRemoved);
  const left: string[] = [];
  for (const path of paths) {
    const isDeleted = removed.has(path) && (await entryAt(context.tree, path)) === undefined;
    if (!isDeleted) left.push(path);
  }
  return left;
}

import { isWithin } from "../model/tree.js";
import { INDEX } from "../store/layout.js";
import { count } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const indexModifiedRule: RegistryRule = {
  id: "index-modified",
  level: "error",
  fixed: true,
  checks: "Nothing but publishing changes `index/`.",
  why: "The index is the record that every change is judged against.",
  fix: "Take the change to `index/` out again.",
  on: {
    *registry(_, { proposal }) {
      // A registry's first index may come by pull request, as after an import.
      if (!proposal?.baseHasIndex) return;
      // On Windows and macOS, Index/ is the same folder.
      const [file, ...others] = proposal.paths.filter((path) => isWithin(path.toLowerCase(), INDEX));
      if (file === undefined) return;
      const what = others.length === 0 ? "This file" : `This file and ${count(others.length, "other")} under index/`;
      yield {
        file,
        message: `${what} changed, but only publishing may write to the index.`,
        hint: "Take these changes out; the index is updated for you after the merge. With git: `git restore --source=origin/HEAD index`, then commit.",
      };
    },
  },
};

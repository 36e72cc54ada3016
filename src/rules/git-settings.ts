import { pathInRegistry } from "../kinds/kind.js";
import { bytesOf, splitPath } from "../model/tree.js";
import { firstHarmfulLine, isGitAttributes, isGitIgnore } from "../kinds/data-package/files/git-files.js";
import type { RegistryRule } from "./rule.js";

export const gitSettingsRule: RegistryRule = {
  id: "git-settings",
  level: "error",
  fixed: true,
  checks:
    "A data package has no `.gitattributes` of its own that converts files, and no `.gitignore` that leaves any out, and git passes none of its files through a filter. While the package is a preview, this is a warning.",
  why: "git obeys them, so what is committed and cloned would not be what its author has.",
  fix: "Delete the file from the package. `accession add` leaves it out.",
  on: {
    async *package({ staged, files, record }) {
      for (const file of files.filter(({ path }) => isGitAttributes(path) || isGitIgnore(path))) {
        const line = firstHarmfulLine(file.path, (await bytesOf(file.content)).toString());
        if (line === undefined) continue;
        const effect = isGitIgnore(file.path) ? "leave files out of the commit" : "change the package's bytes";
        yield {
          file: pathInRegistry(staged, file),
          line,
          level: record?.metadata.Publish ? "error" : "warning",
          message: `git obeys this line, which can ${effect}.`,
          hint: `Delete ${splitPath(file.path)[1]} from the package, and commit all of its files again. To keep an empty folder, put a \`.gitkeep\` in it.`,
        };
      }
    },
  },
};

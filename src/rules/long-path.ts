import { dataPackage } from "../kinds/data-package/kind.js";
import { count } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

/** Of Windows' 260, this leaves 60 for a folder such as `C:\Users\<user>\Documents\GitHub\<registry>\`. */
const MAX_PATH_CHARACTERS = 200;

export const longPathRule: RegistryRule = {
  id: "long-path",
  level: "warning",
  checks: `No file's path, from the registry's root, is longer than ${MAX_PATH_CHARACTERS} characters. A preview outside a pull request gets only a notice.`,
  why: "By default, git and many programs on Windows fail at 260 characters, counting the folder that the registry is cloned into.",
  fix: "Shorten the names, or use fewer folders.",
  noticeOnMergedPreview: true,
  on: {
    *package({ staged, files, record }) {
      const inFolder = [...files, ...(record?.remoteFiles ?? [])].map(({ path }) => `${staged.path}/${path}`);
      const paths = staged.kind === dataPackage ? inFolder : [staged.path];
      const tooLong = paths.filter(({ length }) => length > MAX_PATH_CHARACTERS);
      const [longest, ...others] = tooLong.sort((a, b) => b.length - a.length);
      if (longest === undefined) return;
      const more = others.length === 0 ? "" : ` The package has ${count(others.length, "other path")} that long.`;
      yield {
        file: longest,
        message: `This path has ${longest.length} characters. With the folder above it, it may pass Windows' limit of 260, so that cloning or installing fails there.${more}`,
        hint: `Shorten the names or use fewer folders, to at most ${MAX_PATH_CHARACTERS} characters.`,
      };
    },
  },
};

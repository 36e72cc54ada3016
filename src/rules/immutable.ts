import { releaseId } from "../model/release.js";
import { nextFreeVersion } from "../model/version.js";
import type { RegistryRule } from "./rule.js";

export const immutableRule: RegistryRule = {
  id: "immutable",
  level: "error",
  fixed: true,
  checks:
    "A published package still has the bytes that it was published with. In scripts, line ends do not count, nor in data where git converts them.",
  why: "Results must be repeatable, so a version never changes.",
  fix: "Undo the change, and submit it as the next version.",
  on: {
    *identity({ staged, folder, release, mismatch }) {
      if (release === undefined || mismatch === undefined) return;
      const { place, description } = mismatch;
      const taken = [...folder.releases, ...folder.packages].map(({ version }) => version);
      const next = nextFreeVersion(staged.version, taken);
      yield {
        ...place,
        message: `${releaseId(release)} was published in revision ${release.revision} and can never change, but ${description}.`,
        hint: `Copy it to \`${staged.name}@${next}${staged.ending}\`, with version ${next} inside it too, and put this one back as it was: \`git checkout origin/HEAD -- ${staged.path}\`.`,
      };
    },
  },
};

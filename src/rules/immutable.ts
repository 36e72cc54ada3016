import type { StagedPackage } from "../kinds/kind.js";
import { firstOf, releaseId, type Release } from "../model/release.js";
import { splitPath } from "../model/tree.js";
import { nextFreeVersion } from "../model/version.js";
import { storedPath } from "../store/layout.js";
import { shellWord } from "../text/wording.js";
import type { RegistryRule, RuleContext } from "./rule.js";

export const immutableRule: RegistryRule = {
  id: "immutable",
  level: "error",
  fixed: true,
  checks:
    "A published package still has the bytes that it was published with. In scripts, line ends do not count, nor in data where git converts them.",
  why: "Results must be repeatable, so a version never changes.",
  fix: "Undo the change, and submit it as the next version.",
  on: {
    async *identity({ staged, folder, release, mismatch }, context) {
      if (release === undefined || mismatch === undefined) return;
      const { place, description } = mismatch;
      const taken = [...folder.releases, ...folder.packages].map(({ version }) => version);
      const next = nextFreeVersion(staged.version, taken);
      yield {
        ...place,
        message: `${releaseId(release)} was published in revision ${release.revision} and can never change, but ${description}.`,
        hint: `Rename it to \`${staged.name}@${next}${staged.ending}\`, with version ${next} inside it too, and then put the published one back${await restoreHint(staged, release, context)}.`,
      };
    },
  },
};

/** Outside a change there may be no remote, or no git at all, but the index has the bytes. */
async function restoreHint(
  { path, name }: StagedPackage,
  release: Release,
  { proposal, tree }: RuleContext,
): Promise<string> {
  if (proposal !== undefined) return `: \`git checkout ${proposal.baseName} -- ${shellWord(path)}\``;
  const isStored = name === release.name && (await tree.size(storedPath(firstOf(release.files)))) !== undefined;
  if (!isStored) return ` from git's history: \`git log -- ${shellWord(path)}\` finds the commit that changed it`;
  return `: \`accession install ${releaseId(release)} --registry . --dest ${shellWord(splitPath(path)[0])}\``;
}

import type { StagedPackage } from "../kinds/kind.js";
import type { Fault } from "../model/finding.js";
import { releaseId, type Candidate } from "../model/release.js";
import { splitPath } from "../model/tree.js";
import { stagedFolder } from "../staging/releases.js";
import { quote } from "../text/wording.js";
import { conflictAmong, conflictInFolder, type Conflict } from "./version-conflict.js";
import type { RegistryRule } from "./rule.js";

export const duplicateRule: RegistryRule = {
  id: "duplicate",
  level: "error",
  fixed: true,
  checks: "One name and version belong to one package, not for instance to both a `.py` and an `.fsx` file.",
  why: "A name and version must always mean the same bytes.",
  fix: "Remove one of them, or give it another version.",
  on: {
    identity: (identified, context) => sameVersion(identified.staged, conflictInFolder(identified, context)),
    claim: ({ staged, releases }) => sameVersion(staged, conflictAmong(releases, staged)),

    // Two folders can claim one name only through their frontmatter.
    *registry({ candidates }) {
      const claimants = new Map<string, Candidate>();
      for (const candidate of candidates) {
        const { path, record } = candidate;
        const first = claimants.get(record.name.toLowerCase()) ?? candidate;
        claimants.set(record.name.toLowerCase(), first);
        if (first.record.name === record.name && stagedFolder(first.record) === stagedFolder(record)) continue;
        yield {
          file: path,
          message: `The name ${quote(record.name)} is also claimed by ${first.path}.`,
          hint: `Write \`Name: ${stagedFolder(record)}\`.`,
          contestedName: record.name,
        };
      }
    },
  },
};

function* sameVersion({ path, version }: StagedPackage, conflict: Conflict | undefined): Generator<Fault> {
  if (conflict?.version !== version) return;
  const where =
    "path" in conflict ? `staged as ${splitPath(conflict.path)[1]}` : `published from ${stagedFolder(conflict)}`;
  yield {
    file: path,
    message: `${releaseId(conflict)} is already ${where}, and a version can be only one package.`,
    hint: "Remove one of the two, or give this one another version.",
  };
}

import { releaseId, type ListedRelease } from "../model/release.js";
import { stagedFolder, stagedPath } from "../staging/releases.js";
import type { RegistryRule } from "./rule.js";

export const publishedRemovedRule: RegistryRule = {
  id: "published-removed",
  level: "warning",
  checks: "A published package that is neither yanked nor removed is still in the staging area.",
  why: "Removing it there withdraws nothing: the release stays served.",
  fix: "Put it back, or list it under `yanked` in `accession.yml`.",
  on: {
    *folder({ name, packages, strays, releases }, { staging, scope, isRemoved }) {
      const stagedVersions = new Set(packages.map(({ version }) => version));
      for (const release of releases.filter((known) => !isRemoved(known))) {
        if (stagedVersions.has(release.version) || stagedFolder(release) !== name || mayBeAbsent(release)) continue;
        const path = stagedPath(staging, release);
        const isReported = strays.some((stray) => stray.path === path);
        if (isReported || !scope(path)) continue;
        yield {
          file: path,
          message: `${releaseId(release)} is published but is no longer in the staging area. It stays served.`,
          hint: `Put it back. To withdraw it, add \`"${releaseId(release)}": <the reason>\` under \`yanked:\` in accession.yml.`,
        };
      }
    },
  },
};

/** An imported release may never have been staged. */
function mayBeAbsent({ yanked, imported }: ListedRelease): boolean {
  return yanked !== null || imported?.staged === false;
}

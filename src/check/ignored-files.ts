import { finding, type Finding } from "../model/finding.js";
import { isSystemFile } from "../model/name.js";
import { withParents } from "../model/tree.js";
import type { Snapshot } from "./snapshot.js";
import type { Verdict } from "./verdict.js";

/** Warns of files in unpublished packages that a commit would silently lack. */
export async function checkIgnoredFiles({ staging, ignoredByGit }: Snapshot, verdict: Verdict): Promise<Finding[]> {
  if (ignoredByGit === undefined || verdict.unpublished.length === 0) return [];
  const unpublished = new Set(verdict.unpublished.map(({ path }) => path));
  const faults = ignoredInPackages(await ignoredByGit(staging));
  return faults
    .filter(({ file }) => withParents(file).some((path) => unpublished.has(path)))
    .map((fault) => ({ ...fault, level: "warning" }));
}

/** A finding for each of these ignored paths that lies in a package's folder. */
export function ignoredInPackages(ignored: readonly string[]): Finding[] {
  const files = ignored.filter((path) => /@[^/]+\//.test(path) && !path.split("/").some(isSystemFile));
  const message = "git ignores this file, so the package would be published without it.";
  return files.map((file) =>
    finding("missing-file", { file }, message, `Add it with \`git add --force "${file}"\`, or delete it.`),
  );
}

/** Finds the files of a package that git would leave out of a commit, or change with a filter. */
import { whyLeftOut } from "../kinds/data-package/files/safety.js";
import { secretIn } from "../kinds/data-package/files/secret-files.js";
import { finding, type Finding } from "../model/finding.js";
import { isSystemFile } from "../model/name.js";
import { withParents, type FileSource } from "../model/tree.js";
import { gitSettingsRule } from "../rules/git-settings.js";
import { shellWord } from "../text/wording.js";
import type { Snapshot } from "./snapshot.js";
import { pendingOf, type Verdict } from "./verdict.js";

/** Such a file is an error in a package that is to be published, and a warning in any other. */
export async function checkUncommittable(snapshot: Snapshot, verdict: Verdict): Promise<Finding[]> {
  const { staging, working: tree = snapshot.tree } = snapshot;
  if (tree.uncommittable === undefined || verdict.unpublished.length === 0) return [];
  const { ignored, filtered } = await tree.uncommittable(staging);
  const unpublished = new Set(verdict.unpublished.map(({ path }) => path));
  const pending = new Set(pendingOf(verdict).map(({ path }) => path));
  const isIn = (packages: ReadonlySet<string>, file: string): boolean =>
    withParents(file).some((path) => packages.has(path));

  const ignoredFiles = ignored.filter((file) => isIn(unpublished, file));
  const faults = [
    ...(await ignoredInPackages(ignoredFiles, tree)),
    ...filtered.filter((file) => isIn(unpublished, file)).map(filteredFile),
  ];
  return faults.map((fault) => ({ ...fault, level: isIn(pending, fault.file) ? "error" : "warning" }));
}

/** A finding for each of these ignored paths that is a package or lies in one. */
export async function ignoredInPackages(ignored: readonly string[], tree: FileSource): Promise<Finding[]> {
  const files = ignored.filter((path) => /@[^/]+(\/|\.py$|\.fsx$)/.test(path) && !path.split("/").some(isSystemFile));
  const findings: Finding[] = [];
  for (const file of files) {
    const message = "git ignores this file, so a commit and every clone would lack it.";
    findings.push(finding("missing-file", { file }, message, await remedyFor(file, tree)));
  }
  return findings;
}

/** A file is often ignored because it holds a secret, and must then never be forced in. */
async function remedyFor(path: string, tree: FileSource): Promise<string> {
  const isLocal = path.split("/").some((name) => whyLeftOut(name) !== undefined);
  if (isLocal || (await secretIn({ path, content: () => tree.stream(path) }))) {
    return "Move it out of the package, and keep it out of git.";
  }
  return `Add it with \`git add --force ${shellWord(path)}\`, or delete it.`;
}

function filteredFile(file: string): Finding {
  return finding(
    gitSettingsRule,
    { file },
    "git passes this file through a filter, such as Git LFS, so a commit would hold other bytes.",
    "Put the line `* -text -filter -ident -working-tree-encoding` in the staging area's .gitattributes.",
  );
}

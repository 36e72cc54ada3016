import { digest } from "../../model/hash.js";
import { composed } from "../../model/portable-path.js";
import type { Release, ReleaseFile, StagedFile } from "../../model/release.js";
import { isWithin, splitPath, withLf } from "../../model/tree.js";
import { isGitAttributes, isGitIgnore } from "./files/git-files.js";
import { storedPath } from "../../store/layout.js";
import { series, shorten } from "../../text/wording.js";
import { pathInRegistry, type Mismatch, type Sources, type StagedPackage } from "../kind.js";

/** Names what was added, changed or removed. Line ends that git converts and files that it ignores do not count. */
export async function compareFolder(
  staged: StagedPackage,
  files: readonly StagedFile[],
  release: Release,
  sources: Sources,
): Promise<Mismatch | undefined> {
  const before = new Map(release.files.map((file) => [composed(file.path), file]));
  const now = new Map(files.map((file) => [composed(file.path), file]));
  const changes: { path: string; what: string }[] = [];
  for (const [key, file] of now) {
    const published = before.get(key);
    if (published?.sha256 === file.sha256) continue;
    if (published === undefined) changes.push({ path: file.path, what: "added" });
    else if (!(await isConverted(staged, file, published, release, sources))) {
      changes.push({ path: file.path, what: "changed" });
    }
  }
  for (const [key, { path }] of before) {
    if (!now.has(key) && !isGovernedBy(isGitIgnore, path, release)) changes.push({ path, what: "removed" });
  }

  const [first] = changes;
  if (first === undefined) return undefined;
  const phrases = changes.map(({ path, what }) => `${path} was ${what}`);
  const lostFile = changes.some(({ what }) => what === "removed");
  return {
    place: { file: pathInRegistry(staged, first) },
    description: shorten(series(phrases, "and"), 400),
    edited: lostFile ? undefined : changes.map((change) => pathInRegistry(staged, change)),
  };
}

/** Whether a file differs only in line ends that git may have converted. */
async function isConverted(
  staged: StagedPackage,
  file: StagedFile,
  published: ReleaseFile,
  release: Release,
  { tree, index }: Sources,
): Promise<boolean> {
  const mayConvert =
    isGovernedBy(isGitAttributes, file.path, release) || (await tree.convertsLineEnds?.(pathInRegistry(staged, file)));
  const stored = mayConvert ? await index.read(storedPath(published)) : undefined;
  if (stored === undefined) return false;
  return (await digest(() => withLf(file.content))) === (await digest(() => withLf(stored)));
}

/** Whether a release has one of git's own files in a folder above `path`. Only old releases can have one with any effect. */
function isGovernedBy(isGitFile: (path: string) => boolean, path: string, { files }: Release): boolean {
  return files.some((file) => isGitFile(file.path) && file.path !== path && isWithin(path, splitPath(file.path)[0]));
}

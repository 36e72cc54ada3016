import { UsageError } from "../model/errors.js";
import { composed } from "../model/portable-path.js";
import { releaseId, SCRIPT_KIND, type Release } from "../model/release.js";
import { remoteFilesOf, type RemoteFile } from "../model/remote-file.js";
import { splitPath, withParents } from "../model/tree.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";

interface PickedFiles {
  readonly stored: readonly Release["files"][number][];
  readonly remote: readonly RemoteFile[];
}

/** With no glob, all of the release's files. */
export async function pickedFiles(release: Release, globs: readonly string[]): Promise<PickedFiles> {
  const picked = globs.length === 0 ? undefined : await pathsMatching(release, globs);
  const isPicked = ({ path }: { path: string }): boolean => picked?.has(path) ?? true;
  return { stored: release.files.filter(isPicked), remote: remoteFilesOf(release).filter(isPicked) };
}

/** The paths in a data package that any of the globs picks. Each glob must pick one, so that a typing error is noticed. */
async function pathsMatching(release: Release, globs: readonly string[]): Promise<Set<string>> {
  const id = releaseId(release);
  if (release.kind === SCRIPT_KIND) {
    throw new UsageError(`${id} is one script, and has no parts to choose from.`, "Leave out `--only`.");
  }
  const { default: picomatch } = await import("picomatch");
  const paths = [...release.files, ...(release.remoteFiles ?? [])].map(({ path }) => path);
  const picked = globs.flatMap((glob) => {
    const pattern = composed(glob).replace(/^\.?\/|\/$/g, "");
    const isMatch = pattern === "" ? (): boolean => false : picomatch(pattern, { dot: true, nonegate: true });
    // As in .gitignore, a folder stands for all that it holds, and a bare name is found at any depth.
    const isBare = !/\/./.test(glob);
    const picks = (path: string): boolean => isMatch(isBare ? splitPath(path)[1] : path);
    const matches = paths.filter((path) => withParents(composed(path)).some(picks));
    if (matches.length > 0) return matches;
    throw new UsageError(
      `No file of ${id} matches ${quote(glob)}.`,
      `${didYouMean(glob, paths)}\`accession info ${id}\` lists its files. Put a glob in quotes, so that the shell leaves it alone.`,
    );
  });
  return new Set(picked);
}

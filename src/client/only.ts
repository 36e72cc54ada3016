import { UsageError } from "../model/errors.js";
import { composed } from "../model/portable-path.js";
import { releaseId, SCRIPT_KIND, type Release } from "../model/release.js";
import { splitPath, withParents } from "../model/tree.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";

/** The paths in a data package that any of the globs picks. Each glob must pick one, so that a typing error is noticed. */
export async function pathsMatching(release: Release, globs: readonly string[]): Promise<Set<string>> {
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

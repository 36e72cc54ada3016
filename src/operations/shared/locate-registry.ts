/** Opens a registry that is given as a folder or URL, wherever it keeps its index. */
import { openLocation, treeLocation, withIndexAt, type Location, type LocationOptions } from "../../client/location.js";
import { indexBranchIn } from "../../config/index-branch.js";
import { UsageError } from "../../model/errors.js";
import { urlPath } from "../../model/tree.js";
import { HEAD } from "../../store/layout.js";
import { isUrl } from "../../text/links.js";
import type { Context } from "./context.js";
import { findIndex } from "./find-index.js";

/** What comes before the branch in the raw-file URLs of GitHub, GitLab and Forgejo, and then the branch. */
const RAW_FILES =
  /^(https:\/\/raw\.githubusercontent\.com\/[^/]+\/[^/]+\/(?:refs\/heads\/)?|https?:\/\/[^/]+\/.+?\/raw\/(?:refs\/heads\/|branch\/)?)[^/]+/;

interface LocateOptions {
  readonly http: LocationOptions;
  /** The flag `--index-branch`. */
  readonly indexBranch?: string;
  /** Whether someone else wrote this folder. git obeys a repository's own settings, so it is not started there. */
  readonly isUntrusted?: (folder: string) => boolean;
}

/** Reads nothing until the index is first asked for. */
export function locateRegistry(context: Context, where: string, options: LocateOptions): Location {
  const location = openLocation(where, options.http, context.cwd);
  const find = isUrl(where) ? behindRawFiles : inClone;
  return withIndexAt(location, () => find(context, location, options));
}

async function inClone(context: Context, location: Location, options: LocateOptions): Promise<Location> {
  const root = location.base;
  if (options.isUntrusted?.(root)) {
    if ((await indexBranchIn(location)) === undefined) return location;
    throw new UsageError(
      `The registry ${root} lies inside the ARC, and keeps its index on a branch.`,
      "If you trust that folder, name it with `--registry`.",
    );
  }
  const { cwd, env, clock, note, warn } = context;
  const inRoot = root === context.root ? context : { root, cwd, env, clock, note, warn };
  return treeLocation(root, (await findIndex(inRoot, options.indexBranch)).tree);
}

/** A website serves the right index, and is spared the request for a configuration that it does not have. */
async function behindRawFiles({ warn }: Context, location: Location, { http }: LocateOptions): Promise<Location> {
  const branch = RAW_FILES.test(location.base) ? await indexBranchIn(location) : undefined;
  if (branch === undefined) return location;
  const address = location.base.replace(RAW_FILES, (_, start: string) => start + urlPath(branch));
  const onBranch = openLocation(address, http);
  if ((await onBranch.read(HEAD)) !== undefined) return onBranch;
  warn(
    `This registry keeps its index on the branch ${branch}, which was not found. Using the index at the address given, which may not know the newest releases and yanks. The registry's website is always current.`,
  );
  return location;
}

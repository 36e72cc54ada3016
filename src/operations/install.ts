import { resolve } from "node:path";
import { readArcList } from "../arc/list.js";
import { inputRefusals } from "../arc/list-refusals.js";
import { lockChanges, LOCKFILE, readLockfile, relock, select, writeLockfile } from "../arc/lockfile.js";
import { UsageError } from "../model/errors.js";
import { releaseId, totalSize, type ReleaseId } from "../model/release.js";
import { describeRemote, remoteFilesOf } from "../model/remote-file.js";
import { byteSize } from "../text/wording.js";
import { connect, requestFor, warnOfReleaseState, type SelectOptions } from "./shared/connect.js";
import type { Context } from "./shared/context.js";

export interface InstallOptions extends SelectOptions {
  /** Each as `name[@range]`. With none, the ARC's list is installed and locked. */
  readonly packages: readonly string[];
  /** Resolves the ARC's list afresh, even where the lockfile has an answer. */
  readonly update: boolean;
  readonly dest: string | undefined;
  /** Globs that pick files of the one package that is named. */
  readonly only: readonly string[];
  readonly onInstalled: (installed: Installed) => void;
}

export interface Installed extends ReleaseId {
  readonly revision: number;
  readonly path: string;
}

export async function installPackages(context: Context, options: InstallOptions): Promise<Installed[]> {
  const { root, cwd } = context;
  const { at, preview, update, only } = options;
  if (only.length > 0 && (options.packages.length !== 1 || update)) {
    throw new UsageError(
      "`--only` takes a part of one data package, whereas an ARC's list and lockfile are of whole releases.",
      "Name one package and leave out `--update`, as in `accession install scans --only 'raw/*.tif'`.",
    );
  }
  const fromList = options.packages.length === 0;
  const requests = fromList ? await readArcList(root, context.warn) : options.packages.map(requestFor);
  const registry = await connect(context, options);
  const earlier = await readLockfile(root);
  const selections = await select(registry, requests, earlier, { at, preview, update: !fromList || update });
  const lock = fromList ? await relock(registry, selections, earlier, { update }) : undefined;
  warnOfReleaseState(context, selections);
  for (const { request, release } of selections) {
    if (request.entry === undefined) continue;
    for (const refusal of inputRefusals(request.entry, request.inputs.keys(), release)) context.warn(refusal);
  }

  const destination = resolve(cwd, options.dest ?? (fromList ? ".arc/packages" : "."));
  const installed: Installed[] = [];
  for (const { release } of selections) {
    const { name, version, revision } = release;
    const remote = remoteFilesOf(release);
    const total = byteSize(totalSize([...release.files, ...remote]));
    if (remote.length > 0) context.note(`${releaseId(release)} is ${total} in all, with ${describeRemote(remote)}.`);
    const entry = { name, version, revision, path: await registry.download(release, destination, { only }) };
    installed.push(entry);
    options.onInstalled(entry);
  }
  // A preview cannot be locked, and must not push out the release that is.
  if (lock !== undefined && lock !== earlier && !preview) {
    await writeLockfile(root, lock);
    context.note(
      `${earlier === undefined ? "Wrote" : "Changed"} ${LOCKFILE}: ${lockChanges(earlier, lock).join("; ")}.`,
    );
  }
  return installed;
}

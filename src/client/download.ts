import { createReadStream, rmSync, statfsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { inScratchFolderWithin } from "../files/scratch.js";
import { errorCode, IntegrityError, OutsideError } from "../model/errors.js";
import type { Fingerprint } from "../model/hash.js";
import { languageOf, LANGUAGES } from "../model/language.js";
import { MAX_DATA_FILE_BYTES, MAX_PACKAGE_BYTES, MAX_PACKAGE_FILES } from "../model/limits.js";
import { nameFault } from "../model/name.js";
import { pathFault } from "../model/portable-path.js";
import { firstOf, releaseId, SCRIPT_KIND, totalSize, type ListedRelease, type Release } from "../model/release.js";
import type { RemoteFile } from "../model/remote-file.js";
import { isVersion } from "../model/version.js";
import { byteSize, quote } from "../text/wording.js";
import { fetchFiles, TAMPERED, type Sources } from "./fetch-files.js";
import { pickedFiles } from "./only.js";
import { hasFile, moveIntoPlace } from "./placing.js";
import { sizeOnDisk } from "./receive.js";
import { refuseRemoved } from "./resolution.js";

/** What a release is called once installed. A script's name is never taken from the index's file list. */
export function installedName(release: Release): string {
  const language = languageOf(firstOf(release.files).path);
  return (
    releaseId(release) + (release.kind === SCRIPT_KIND && language !== undefined ? LANGUAGES[language].extension : "")
  );
}

/** Refuses, before any byte is fetched, a release that would write outside its place or past the limits. */
function refuseUnsafe(release: Release, origin: string): void {
  const { name, version, kind, files, remoteFiles = [] } = release;
  const refuse = (fault: string): IntegrityError =>
    new IntegrityError(`${quote(releaseId(release))} at ${origin} cannot be installed: ${fault}.`, TAMPERED);
  if (nameFault(name) !== undefined || !isVersion(version)) throw refuse("its name or version is not valid");
  if (
    kind === SCRIPT_KIND &&
    (files.length + remoteFiles.length !== 1 || languageOf(firstOf(files).path) === undefined)
  ) {
    throw refuse("it is not one script");
  }
  for (const { path } of [...files, ...remoteFiles]) {
    const fault = pathFault(path);
    if (fault !== undefined) throw refuse(`the path ${quote(path)} is unsafe, as ${fault}`);
  }
  const large = files.find(({ size }) => size > MAX_DATA_FILE_BYTES);
  if (large !== undefined) throw refuse(`${quote(large.path)} is past the limit on size`);
  if (files.length > MAX_PACKAGE_FILES || totalSize(files) > MAX_PACKAGE_BYTES) {
    throw refuse("it is past the limits on a package");
  }
}

interface DownloadOptions {
  /** Globs that pick the files. With none, all are taken. */
  readonly only: readonly string[];
  readonly onBytes: (bytes: number, total: number) => void;
}

/** Puts a release into `destination`, and returns its path there. Every file is verified before the first is moved. */
export async function download(
  sources: Sources,
  release: ListedRelease,
  destination: string,
  { only, onBytes }: DownloadOptions,
): Promise<string> {
  const { index } = sources;
  const { base } = index.location;
  refuseRemoved(release);
  refuseUnsafe(release, base);
  const cache = sources.previewBytes === undefined ? index.cache : undefined;
  const target = resolve(destination, installedName(release));
  const { stored, remote } = await pickedFiles(release, only);
  // Remote files are too large to hold twice, so one that is in place already stays there.
  const absent: RemoteFile[] = [];
  for (const file of remote) if (!(await hasFile(join(target, file.path), file))) absent.push(file);
  const files = [...stored, ...absent];
  const total = totalSize([...stored, ...remote]);
  const inPlace = total - totalSize(files);

  await inScratchFolderWithin(destination, async (scratch) => {
    const fetchInto = async (folder: string): Promise<void> => {
      onBytes(inPlace, total);
      await fetchFiles(sources, files, folder, (bytes) => onBytes(inPlace + bytes, total));
    };
    const placeFrom = async (folder: string): Promise<void> => {
      for (const file of stored) await cache?.saveBlob(file, () => createReadStream(join(folder, file.sha256)));
      await moveIntoPlace(release, { folder, scratch, files }, target, index.warn);
      discard([...stored, ...remote], folder);
    };
    const throughCache = async (folder: string): Promise<boolean> => {
      const needed = stillNeeded(files, folder);
      const isOneDisk = statSync(folder).dev === statSync(scratch).dev;
      requireDiskSpace(scratch, release, isOneDisk ? needed : totalSize(files));
      if (needed > freeSpace(folder)) return false;
      try {
        await fetchInto(folder);
      } catch (error) {
        // The cache's own disk or quota is full, which the destination's need not be.
        if (isOneDisk || errorCode(error) === undefined) throw error;
        discard(files, folder);
        return false;
      }
      await placeFrom(folder);
      return true;
    };

    const unfinished = await cache?.unfinished(base, release);
    const isInstalled = await unfinished?.resume(throughCache);
    if (isInstalled) return;
    if (cache !== undefined && absent.length > 0) {
      index.warn(
        `${cache.folder} cannot hold ${releaseId(release)}, so an interrupted download will start again. ACCESSION_CACHE can name another folder.`,
      );
    }
    requireDiskSpace(scratch, release, totalSize(files));
    await fetchInto(scratch);
    await placeFrom(scratch);
  });
  await cache?.remember(base, release);
  return target;
}

function discard(files: readonly Fingerprint[], folder: string): void {
  for (const { sha256 } of files) rmSync(join(folder, sha256), { force: true });
}

function stillNeeded(files: readonly Fingerprint[], folder: string): number {
  const hashes = new Set(files.map(({ sha256 }) => sha256));
  return [...hashes].reduce((needed, hash) => needed - sizeOnDisk(join(folder, hash)), totalSize(files));
}

function freeSpace(folder: string): number {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network drives report no size at all.
  return blocks === 0 ? Infinity : bavail * bsize;
}

function requireDiskSpace(folder: string, release: Release, needed: number): void {
  const free = freeSpace(folder);
  if (needed <= free) return;
  throw new OutsideError(
    `${releaseId(release)} needs ${byteSize(needed)}, and the disk with ${dirname(folder)} has ${byteSize(free)} free.`,
    "Nothing was fetched. Free some space, choose another place with `--dest`, or take a part with `--only`.",
  );
}

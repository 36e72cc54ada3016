import { createReadStream, statfsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inScratchFolderWithin } from "../files/scratch.js";
import { writeContent } from "../files/write-file.js";
import { IntegrityError, OutsideError } from "../model/errors.js";
import { verified } from "../model/hash.js";
import { languageOf, LANGUAGES } from "../model/language.js";
import { MAX_DATA_FILE_BYTES, MAX_PACKAGE_BYTES, MAX_PACKAGE_FILES } from "../model/limits.js";
import { nameFault } from "../model/name.js";
import { pathFault } from "../model/portable-path.js";
import {
  firstOf,
  releaseId,
  SCRIPT_KIND,
  totalSize,
  type ListedRelease,
  type Release,
  type ReleaseFile,
} from "../model/release.js";
import { remoteFilesOf, type RemoteFile } from "../model/remote-file.js";
import { chunksOf, type Content } from "../model/tree.js";
import { isVersion } from "../model/version.js";
import { storedPath } from "../store/layout.js";
import { byteSize, quote } from "../text/wording.js";
import type { IndexReader } from "./index-reader.js";
import { hasFile, moveIntoPlace } from "./placing.js";
import type { RemoteHosts } from "./remote-hosts.js";
import { refuseRemoved } from "./resolution.js";

const TAMPERED =
  "Nothing was installed. Try again; if this stays, run `accession verify` on the registry and tell its maintainers.";

/** A CDN can list a release a moment before it serves its files. */
const WAITS_FOR_FILE_MS = [300, 1200];

/** What a release is called once installed. A script's name is never taken from the index's file list. */
function installedName(release: Release): string {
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
  /** Set for a preview, whose one file was already fetched when it was resolved. */
  readonly previewBytes: Buffer | undefined;
  readonly hosts: RemoteHosts;
  /** Told how many bytes have arrived in all. */
  readonly onBytes: (bytes: number) => void;
}

/**
 * Puts a release into `destination`, and returns its path there. Every file is verified in a scratch folder before the
 * first is moved.
 */
export async function download(
  index: IndexReader,
  release: ListedRelease,
  destination: string,
  { previewBytes, hosts, onBytes }: DownloadOptions,
): Promise<string> {
  refuseRemoved(release);
  refuseUnsafe(release, index.location.base);
  const target = resolve(destination, installedName(release));
  // Remote files are too large for the cache, so one that is in place already stays there.
  const remote: RemoteFile[] = [];
  for (const file of remoteFilesOf(release)) if (!(await hasFile(join(target, file.path), file))) remote.push(file);
  let finished = totalSize(release.remoteFiles ?? []) - totalSize(remote);
  async function* counted(content: Content): AsyncGenerator<Uint8Array> {
    let arrived = finished;
    for await (const chunk of chunksOf(content)) {
      arrived += chunk.length;
      onBytes(arrived);
      yield chunk;
    }
  }
  await inScratchFolderWithin(destination, async (scratch) => {
    requireDiskSpace(scratch, release, totalSize([...release.files, ...remote]));
    onBytes(finished);
    for (const [at, file] of release.files.entries()) {
      if (previewBytes === undefined) await fetchStoredFile(index, file, join(scratch, String(at)), counted);
      else await writeContent(join(scratch, String(at)), previewBytes);
      finished += file.size;
    }
    for (const [at, file] of remote.entries()) {
      const path = join(scratch, String(release.files.length + at));
      await hosts.fetch(file, (bytes) => writeContent(path, () => counted(() => bytes)), index.warn);
      finished += file.size;
    }
    await moveIntoPlace(release, { folder: scratch, files: [...release.files, ...remote] }, target, index.warn);
  });
  if (previewBytes === undefined) await index.cache?.remember(index.location.base, release);
  return target;
}

function requireDiskSpace(folder: string, release: Release, needed: number): void {
  const { bavail, bsize, blocks } = statfsSync(folder);
  // Some network drives report no size at all.
  if (blocks === 0 || needed <= bavail * bsize) return;
  throw new OutsideError(
    `${releaseId(release)} needs ${byteSize(needed)}, and the disk with ${dirname(folder)} has ${byteSize(bavail * bsize)} free.`,
    "Nothing was fetched. Free some space, or choose another place with `--dest`.",
  );
}

async function fetchStoredFile(
  index: IndexReader,
  file: ReleaseFile,
  target: string,
  counted: (content: Content) => AsyncIterable<Uint8Array>,
): Promise<void> {
  const { location, cache } = index;
  const path = storedPath(file);
  const cached = await cache?.blob(file);
  if (cached !== undefined) {
    await writeContent(target, () => counted(cached));
    return;
  }
  const save = (body: AsyncIterable<Uint8Array>): Promise<number> =>
    writeContent(target, () => verified(() => counted(() => body), file, location.address(path), TAMPERED));
  for (let attempt = 0; (await location.fetch(path, file.size, save)) === undefined; attempt++) {
    if (location.list !== undefined || attempt === WAITS_FOR_FILE_MS.length) throw index.missing(path);
    await sleep(WAITS_FOR_FILE_MS[attempt]);
  }
  await cache?.saveBlob(file, () => createReadStream(target));
}

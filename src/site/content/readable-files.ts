/** Reads the files of releases and previews for the site. */
import { IntegrityError } from "../../model/errors.js";
import { sha256, type Fingerprint } from "../../model/hash.js";
import { releaseId } from "../../model/release.js";
import { bytesOf, type FileSource } from "../../model/tree.js";
import type { RegistryContent } from "../../store/published.js";
import type { ShownFile, ShownVersion } from "./packages.js";

export interface ReadableFile extends ShownFile {
  read(): Promise<Buffer>;
}

export type FilesOf = (shown: ShownVersion) => ReadableFile[];

export type ReadStored = (path: string, file: Fingerprint) => Promise<Buffer>;

/** A script is served in three places, so small files are cached once they are verified. */
const MAX_CACHED_FILE_BYTES = 100_000;
const MAX_CACHED_BYTES = 100_000_000;

/** The reader throws an `IntegrityError` unless a file has its published hash. */
export function storedReader(source: Pick<FileSource, "read">): ReadStored {
  const cache = new Map<string, Buffer>();
  let cachedBytes = 0;
  return async (path, file) => {
    const known = cache.get(path);
    if (known !== undefined) return known;
    const bytes = await source.read(path);
    if (bytes === undefined || sha256(bytes) !== file.sha256) {
      throw new IntegrityError(
        `${path} is ${bytes === undefined ? "missing" : "not as it was published"}.`,
        "Restore it from git history. `accession verify` lists every fault.",
      );
    }
    if (bytes.length <= MAX_CACHED_FILE_BYTES && cachedBytes < MAX_CACHED_BYTES) {
      cache.set(path, bytes);
      cachedBytes += bytes.length;
    }
    return bytes;
  };
}

/** A preview's files come from the staging area, and a release's from where the index serves them. */
export function readableFiles({ previews }: RegistryContent, readStored: ReadStored): FilesOf {
  const staged = new Map(previews.map(({ record, files }) => [releaseId(record), files]));
  return (shown) =>
    shown.files.map((file, at) => {
      const content = shown.published === undefined ? staged.get(releaseId(shown))?.[at]?.content : undefined;
      const read = (): Promise<Buffer> =>
        content === undefined ? readStored(file.served ?? "", file) : bytesOf(content);
      return { ...file, read };
    });
}

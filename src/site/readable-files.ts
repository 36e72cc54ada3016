/** The bytes behind what the site shows. */
import { IntegrityError } from "../model/errors.js";
import { sha256, type Fingerprint } from "../model/hash.js";
import { releaseId } from "../model/release.js";
import { bytesOf, type FileSource } from "../model/tree.js";
import type { RegistryContent } from "../store/content.js";
import type { ShownFile, ShownVersion } from "./packages.js";

export interface ReadableFile extends ShownFile {
  read(): Promise<Buffer>;
}

export type FilesOf = (shown: ShownVersion) => ReadableFile[];

/** Nothing is served that is not what was published. */
export async function readStored(source: FileSource, path: string, file: Fingerprint): Promise<Buffer> {
  const bytes = await source.read(path);
  if (bytes !== undefined && sha256(bytes) === file.sha256) return bytes;
  throw new IntegrityError(
    `${path} is ${bytes === undefined ? "missing" : "not as it was published"}.`,
    "Restore it from git history. `accession verify` lists every fault.",
  );
}

/** A preview's files come from the staging area, and a release's from where the index serves them. */
export function readableFiles({ source, previews }: RegistryContent): FilesOf {
  const staged = new Map(previews.map(({ record, files }) => [releaseId(record), files]));
  return (shown) =>
    shown.files.map((file, at) => {
      const content = shown.published === undefined ? staged.get(releaseId(shown))?.[at]?.content : undefined;
      const read = (): Promise<Buffer> =>
        content === undefined ? readStored(source, file.served ?? "", file) : bytesOf(content);
      return { ...file, read };
    });
}

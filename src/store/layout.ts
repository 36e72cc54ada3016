/** Where the index keeps things. Paths are relative to the registry's root. */
import { SCRIPT_KIND, type Release, type ReleaseFile } from "../model/release.js";

export const FORMAT = 1;
/** The format of a package record with remote files. All else stays in `FORMAT`, which older clients read. */
export const REMOTE_FORMAT = 2;
export const INDEX = "index";
export const HEAD = "index/head.json";
export const CATALOG = "index/catalog.json";
export const SCRIPT_INDEX = "index/index.json";
export const PREVIEW_INDEX = "index/preview.json";
export const ATTRIBUTES = "index/.gitattributes";
export const PACKAGES = "index/packages";
export const SCRIPT_STORE = "index/files";
export const STORES = [SCRIPT_STORE, "index/blobs"];

export function revisionPath(revision: number, extension: "json" | "jws" = "json"): string {
  return `index/rev-${String(revision).padStart(6, "0")}.${extension}`;
}

/** The number in a revision file's name. */
export function revisionNumber(fileName: string): number | undefined {
  const digits = /^rev-(\d{6,})\.json$/.exec(fileName)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

export function packagePath(name: string): string {
  return `${PACKAGES}/${name}.json`;
}

/** A file's `stored` field. Data goes by hash, so that no name of an author's choosing is served or obeyed by git. */
export function placeInStore(
  release: Pick<Release, "kind" | "name" | "version">,
  file: Omit<ReleaseFile, "stored">,
): string {
  return release.kind === SCRIPT_KIND
    ? `files/${release.name}/${release.version}/${file.path}`
    : `blobs/${file.sha256.slice(0, 2)}/${file.sha256}`;
}

export function isInStore(path: string): boolean {
  return STORES.some((store) => path.startsWith(`${store}/`));
}

export function storedPath({ stored }: ReleaseFile): string {
  return `${INDEX}/${stored}`;
}

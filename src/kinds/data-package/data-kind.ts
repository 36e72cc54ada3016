import type { Place } from "../../model/finding.js";
import type { ReleaseId, Table } from "../../model/release.js";
import type { PackageFolder } from "./package-folder.js";

/** A value from a manifest, and where it stands there. */
export interface Stated<T = unknown> {
  readonly value: T;
  readonly place: Place;
}

/** What a package's own format says of it. */
export interface Description {
  /** Must agree with the folder's name, unless it could not be a folder's name. */
  readonly name?: Stated<string>;
  /** Must agree with the folder's version. */
  readonly version?: Stated<string>;
  /** What `add` makes a name from, where the format has none. */
  readonly nameIdea?: string;
  /** Metadata under the registry's field names, such as `Summary` and `Authors`. */
  readonly fields?: Readonly<Record<string, Stated | undefined>>;
  /** Tables that only the format can describe. Those in Parquet, SQLite and CSV files are found without it. */
  readonly tables?: readonly Table[];
  readonly readme?: string;
}

/** A format of data package. Only `recognises` is loaded for every package. */
export interface DataKind {
  readonly id: string;
  recognises(folder: PackageFolder): boolean | Promise<boolean>;
  /** Checks the package, adding findings to `folder`. */
  read(folder: PackageFolder): Promise<Description>;
  /** The files of a new package that passes, by path. An object is written as JSON. */
  scaffold(id: ReleaseId): Readonly<Record<string, string | object>>;
  /** Why `add` does not copy a file, as the end of a sentence, where the format's own tool skips it. */
  skips?(path: string): string | undefined;
  /** The folder that the format's own tool needs around these files, if they lack it. */
  nativeFolder?(folder: PackageFolder): Promise<string | undefined>;
  /** What the format's own tool would still mind in an archive of these files. */
  nativeCaveat?(folder: PackageFolder): string | undefined;
  /** Why the data must not be public, if the format says so. Asked whichever kind `package.yml` names. */
  restriction?(folder: PackageFolder): Promise<Stated<string> | undefined>;
}

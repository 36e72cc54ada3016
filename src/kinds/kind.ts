import type { Document } from "../document/document.js";
import { finding, type Finding, type Place } from "../model/finding.js";
import type { JsonSchema } from "../model/json-schema.js";
import type { Candidate, Release, ReleaseId, StagedFile } from "../model/release.js";
import type { Content, Entry, FileSource, Tree } from "../model/tree.js";

/** What the core needs of a kind of package. It never asks which kind it has. */
export interface Kind {
  /** What follows `<name>@<version>` in the name of a staged file or folder. Nothing if that is not of this kind. */
  endingOf(entry: Entry): string | undefined;
  includes(release: Pick<Release, "kind">): boolean;
  /** The name of a release's file or folder in the staging area. */
  stagedName(release: Release): string;
  /** Throws a `Refusal` for what cannot even be hashed. `toBeRead` saves opening a file a second time. */
  hash(tree: Tree, staged: StagedPackage, toBeRead?: boolean): Promise<HashedPackage>;
  /** Called when a staged package's hashes differ from its release's. Nothing if the difference does not count. */
  compare(
    staged: StagedPackage,
    files: readonly StagedFile[],
    release: Release,
    sources: Sources,
  ): Promise<Mismatch | undefined>;
  /** The text that reviewers compare line by line, if there is one. */
  sourceOf(files: readonly { readonly content: Content }[]): Promise<string | undefined>;
  /** The file that holds the registry's own metadata: the script itself, or `package.yml`. */
  metadataFile(staged: StagedPackage): string;
}

/** A package as its path names it. */
export interface StagedPackage extends ReleaseId {
  readonly path: string;
  /** Such as `.py`. */
  readonly ending: string;
  readonly kind: Kind;
}

/** A staged package that has been hashed. What is already published needs no more than that. */
export interface HashedPackage {
  readonly files: readonly StagedFile[];
  /** Findings for the entries of the package that could not be hashed. */
  readonly faults: readonly Finding[];
  /** `declared` are the schemas of the registry's policies. Their fields count as known. */
  read(declared: readonly JsonSchema[]): Promise<Reading>;
}

/** The result of parsing one staged package. */
export interface Reading {
  /** The id of its format, such as `arc-script` or `refpack`. */
  readonly kind: string;
  readonly findings: Finding[];
  /** The metadata as far as it could be read, valid or not, with the place of each field. */
  readonly document?: Document<object>;
  /** Present if the metadata is valid. */
  readonly record?: Candidate["record"];
  /** A script's whole text, which spares rules reading it again. */
  readonly text?: string;
  readonly sources?: Candidate["sources"];
  /** Reads a data package's tables, one at a time. */
  readonly visitColumns?: (visit: (column: TableColumn) => void) => Promise<void>;
}

export interface TableColumn {
  readonly path: string;
  /** The name of its sheet, or of its table in a database. */
  readonly table: string | undefined;
  readonly name: string | undefined;
  /** From 1. */
  readonly position: number;
  /** The first values. Absent where they are not read. */
  readonly values: readonly string[] | undefined;
}

export interface Sources {
  /** Holds the staged package. */
  readonly tree: Tree;
  /** Holds the release's stored files. */
  readonly index: FileSource;
}

/** Where a staged package first differs from its release. */
export interface Mismatch {
  readonly place: Place;
  /** A clause that ends the message, such as "it was published as leaf@1.0.0.py". */
  readonly description: string;
  /** The files that were edited, in the registry. Absent if a file is gone or a script's code changed. */
  readonly edited?: readonly string[];
}

/** Where one of a package's files lies in the registry. A package with an ending is itself its one file. */
export function pathInRegistry({ path, ending }: StagedPackage, file: Pick<StagedFile, "path">): string {
  return ending === "" ? `${path}/${file.path}` : path;
}

/** The finding for an entry that is neither a file nor a folder. */
export function notPlain(path: string, type: Entry["type"]): Finding {
  const message = `This is a ${type === "symlink" ? "symbolic link" : type}, and only plain files and folders can be published.`;
  return finding("layout", { file: path }, message, "Replace it with a copy of the real files.");
}

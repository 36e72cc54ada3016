import type { Place } from "../../model/finding.js";
import type { ReleaseId, Table } from "../../model/release.js";
import { isPartialDate } from "../../text/literals.js";
import type { PackageFolder } from "./package-folder.js";
import type { Document, FieldPath } from "../../document/document.js";

/** A value from a manifest, and its location there. */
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
  /** Text from which `add` derives a name, if the format has no name. */
  readonly suggestedName?: string;
  /** Metadata under the registry's field names, such as `Summary` and `Authors`. */
  readonly fields?: Readonly<Record<string, Stated | undefined>>;
  /** Tables that only the format can describe. Those in Parquet, SQLite and CSV files are found without it. */
  readonly tables?: readonly Table[];
  readonly readme?: string;
}

/** Files by path. An object that is not bytes is written as JSON. */
export type Scaffold = Readonly<Record<string, string | Uint8Array | object>>;

/** A format of data package. Only `recognises` is loaded for every package. */
export interface DataKind {
  readonly id: string;
  recognises(folder: PackageFolder): boolean | Promise<boolean>;
  /** Checks the package, adding findings to `folder`. */
  read(folder: PackageFolder): Promise<Description>;
  /** The files from which `read` takes parts of names or a date of first release, if the format has either. */
  readonly creditFiles?: RegExp;
  /** The files of a new package that passes. `today` is as `2026-12-31`. */
  scaffold(id: ReleaseId, today: string): Scaffold | Promise<Scaffold>;
  /** Why `add` does not copy a file, as the end of a sentence, where the format's own tool skips it. */
  skips?(path: string): string | undefined;
  /** The folder that the format's own tool needs around these files, if they lack it. */
  nativeFolder?(folder: PackageFolder): Promise<string | undefined>;
  /** Why the format's own tool may still reject an archive of these files. */
  nativeCaveat?(folder: PackageFolder): string | undefined;
  /** Why the data must not be public, if the format says so. Asked whichever kind `package.yml` names. */
  restriction?(folder: PackageFolder): Promise<Stated<string> | undefined>;
}

/** A value with the place of `path` in a manifest. Nothing if the value is absent or empty. */
export function stated<T>(document: Document, path: FieldPath, value: T | undefined): Stated<T> | undefined {
  const isEmpty =
    value === undefined ||
    (typeof value === "string" && value.trim() === "") ||
    (Array.isArray(value) && value.length === 0);
  return isEmpty ? undefined : { value, place: document.locate(path) };
}

/** Of two sources that state a field, the later wins. */
export function mergedFields(sources: readonly Description["fields"][]): Description["fields"] {
  const entries = sources.flatMap((fields) => Object.entries(fields ?? {}));
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function asAuthors(names: readonly string[] = []): { FullName: string }[] {
  return names.filter((name) => name.trim() !== "").map((FullName) => ({ FullName }));
}

interface NameParts {
  readonly given: string | undefined;
  readonly family: string | undefined;
  readonly suffix?: string;
}

/** An author's fields for the parts that a manifest states. Without a family name, the others are of no use. */
export function asNameParts({ given, family, suffix }: NameParts): object {
  if (!family) return {};
  return { ...(given && { GivenName: given }), FamilyName: family, ...(suffix && { NameSuffix: suffix }) };
}

/** The day, month or year that an ISO 8601 date begins with. */
export function asIssued(text = ""): string | undefined {
  const [date = ""] = text.trim().split(/[T ]/);
  const extended = date.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
  return isPartialDate(extended) ? extended : undefined;
}

export function asTags(words: readonly string[] = []): { Name: string }[] {
  return words.filter((word) => word.trim() !== "").map((word) => ({ Name: word.trim() }));
}

/** `License` is one text, as it has always been, so several licences stand in it side by side. */
export function asLicence(licences: readonly string[]): string {
  return [...new Set(licences.map((licence) => licence.trim()).filter(Boolean))].join("; ");
}

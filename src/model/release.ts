import type { Catalog } from "./generated/catalog.js";
import type { Metadata } from "./generated/metadata.js";
import type { PackageRecord } from "./generated/package-record.js";
import type { Release } from "./generated/release.js";
import type { Content } from "./tree.js";
import { isStable } from "./version.js";

export type { Metadata, PackageRecord, Release };
export type ReleaseFile = Release["files"][number];
export type Table = NonNullable<Release["tables"]>[number];
export type ListedRelease = PackageRecord["releases"][number];
export type CatalogRow = Catalog["packages"][number];

export const SCRIPT_KIND = "arc-script";
/** The file in a data package that holds our own metadata. */
export const PACKAGE_SETTINGS = "package.yml";

export interface ReleaseId {
  readonly name: string;
  readonly version: string;
}

export interface StagedFile extends Omit<ReleaseFile, "stored"> {
  readonly content: Content;
}

/** A valid staged package that is not published: a preview, or with `Publish: true` a pending release. */
export interface Candidate {
  /** Its file or folder in the staging area. */
  readonly path: string;
  readonly record: Omit<Release, "revision" | "publishedAt" | "summary" | "files">;
  readonly files: readonly StagedFile[];
  /** For data: the file in the package that gave the licence, and each stated field of the citation. */
  readonly sources?: Readonly<Record<string, string>>;
}

export function releaseId({ name, version }: ReleaseId): string {
  return `${name}@${version}`;
}

/** Splits `name@rest`. Without an `@`, the rest is empty. */
export function splitId(id: string): [name: string, rest: string] {
  const at = id.indexOf("@");
  return at < 0 ? [id, ""] : [id.slice(0, at), id.slice(at + 1)];
}

export function totalSize(files: readonly { readonly size: number }[]): number {
  return files.reduce((sum, { size }) => sum + size, 0);
}

/** `releases` are ordered highest first. */
export function latestOf(releases: readonly ListedRelease[]): ListedRelease | undefined {
  return releases.find(({ version, yanked }) => yanked === null && isStable(version));
}

/** The first item of a list that the schemas promise is not empty, such as a release's files. */
export function firstOf<T>(items: readonly T[]): T {
  const [first] = items;
  if (first === undefined) throw new Error("A list that cannot be empty is empty.");
  return first;
}

/** The release shown for a package: the latest, else the highest not yanked, else not removed, else the highest. */
export function leadingRelease(releases: readonly ListedRelease[]): ListedRelease {
  const served = releases.filter(({ removed }) => removed === undefined);
  return latestOf(served) ?? served.find(({ yanked }) => yanked === null) ?? served[0] ?? firstOf(releases);
}

/** The index's form of a time: whole seconds, in UTC. */
export function timestamp(date: Date): string {
  return `${date.toISOString().slice(0, 19)}+00:00`;
}

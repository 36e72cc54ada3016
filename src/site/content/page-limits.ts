/**
 * How much of a package the site shows. A release cannot be changed, so the cost of building its page must be
 * bounded. Only sizes and counts decide, so the same registry gives the same pages on any machine.
 */
import { firstWithin } from "../../model/limits.js";
import { totalSize, type Metadata } from "../../model/release.js";
import { shorten } from "../../text/wording.js";
import type { ShownFile, ShownPackage, ShownVersion } from "./packages.js";

export interface PageLimits {
  /** The most that is shown of each text, and of each list as JSON. */
  readonly characters: number;
  /** Whether Markdown is rendered, and the version is compared with the one before. */
  readonly formatted: boolean;
}

export const FULL: PageLimits = { characters: 200_000, formatted: true };
/** For old versions of a large package, and for pages that all packages share. */
export const BRIEF: PageLimits = { characters: 10_000, formatted: false };

/** A package's versions are shown in full, from the highest down, until they reach either of these. */
const MAX_FULL_VERSIONS = 100;
const MAX_FULL_CHARACTERS = 3_000_000;

/** A version whose texts and lists are cut to `PageLimits`. */
export type AbridgedVersion = ShownVersion & {
  /** The total size of its files, including those cut from the list. */
  readonly size: number;
  /** Whether anything was left out. */
  readonly isCut: boolean;
};

const recordLength = (value: unknown): number => JSON.stringify(value).length;
const fileLength = ({ path, sha256 }: ShownFile): number => path.length + sha256.length;

/** The leading version always gets `FULL`. */
export function limitsByVersion({ versions, leading }: ShownPackage): Map<ShownVersion, PageLimits> {
  const inFull = new Set([
    leading,
    ...firstWithin(versions.slice(0, MAX_FULL_VERSIONS), MAX_FULL_CHARACTERS, contentLength),
  ]);
  return new Map(versions.map((shown) => [shown, inFull.has(shown) ? FULL : BRIEF]));
}

function contentLength({ metadata, tables, files, readme, remoteFiles }: ShownVersion): number {
  const readmes = files.filter(({ path }) => path === readme);
  const listing = files.reduce((sum, file) => sum + fileLength(file), 0);
  return recordLength([metadata, tables, remoteFiles]) + totalSize(readmes) + listing;
}

export function abridge(shown: ShownVersion, { characters }: PageLimits): AbridgedVersion {
  const { metadata, dependencies, tables, files, remoteFiles } = shown;
  const size = totalSize(files);
  // Nearly all versions are so small that no part of them can be too long.
  if (recordLength([metadata, dependencies, tables, files, remoteFiles]) <= characters) {
    return { size, isCut: false, ...shown };
  }

  let isCut = false;
  const cutText = (text: string): string => {
    isCut ||= text.length > characters;
    return shorten(text, characters);
  };
  const cutList = <T>(list: readonly T[], lengthOf?: (entry: T) => number): T[] => {
    const kept = firstWithin(list, characters, lengthOf);
    isCut ||= kept.length < list.length;
    return kept;
  };
  const cutField = (value: unknown): unknown => {
    if (typeof value === "string") return cutText(value);
    return Array.isArray(value) ? cutList(value) : value;
  };

  const fields = Object.entries(metadata).map(([name, value]) => [name, cutField(value)]);
  const parts = {
    metadata: Object.fromEntries(fields) as Metadata,
    dependencies: dependencies && cutList(dependencies),
    tables: tables && cutList(tables),
    files: cutList(files, fileLength),
    remoteFiles: remoteFiles && cutList(remoteFiles),
  };
  return { ...shown, ...parts, size, isCut };
}

import SemVer from "semver/classes/semver.js";
import type { Metadata } from "./generated/metadata.js";

const NUMBER = "(?:0|[1-9]\\d{0,14})";
const PRERELEASE_PART = "(?:0|[1-9]\\d*|\\d*[A-Za-z-][0-9A-Za-z-]*)";
const BUILD_PART = "[0-9A-Za-z-]+";
// Stricter than the semver package, which lets a leading "v" and spaces through.
const VERSION = new RegExp(
  `^(${NUMBER})\\.(${NUMBER})\\.(${NUMBER})(?:-(${PRERELEASE_PART}(?:\\.${PRERELEASE_PART})*))?(?:\\+(${BUILD_PART}(?:\\.${BUILD_PART})*))?$`,
);

type VersionFields = Pick<
  Metadata,
  "MajorVersion" | "MinorVersion" | "PatchVersion" | "PreReleaseVersionSuffix" | "BuildMetadataVersionSuffix"
>;

export type Bump = "major" | "minor" | "patch";

export function isVersion(text: string): boolean {
  return text.length <= 100 && VERSION.test(text);
}

/** Whether a version has neither a prerelease nor a build suffix. */
export function isStable(version: string): boolean {
  return !/[-+]/.test(version);
}

interface KnownVersion {
  readonly version: string;
  readonly yanked?: string | null;
}

/**
 * What a new version follows: the highest stable version, or else the highest. A yanked one counts only if all are,
 * and so does its staged copy.
 */
export function latestAmong<T extends KnownVersion>(known: readonly T[]): T | undefined {
  const withdrawn = new Set(known.filter(({ yanked }) => typeof yanked === "string").map(({ version }) => version));
  const standing = known.filter(({ version }) => !withdrawn.has(version));
  const choices = (standing.length > 0 ? standing : known).toSorted(byVersionDescending);
  return choices.find(({ version }) => isStable(version)) ?? choices[0];
}

/** Packages share few distinct versions, and sorting compares each many times. */
const PARSED = new Map<string, SemVer>();

function parsed(version: string): SemVer {
  if (PARSED.size > 10_000) PARSED.clear();
  const known = PARSED.get(version) ?? new SemVer(version);
  PARSED.set(version, known);
  return known;
}

/** Highest first. Build suffixes break ties, because they tell releases apart here. */
export function byVersionDescending(a: { readonly version: string }, b: { readonly version: string }): number {
  const second = parsed(b.version);
  return second.compare(parsed(a.version)) || second.compareBuild(parsed(a.version));
}

export function versionFields(version: string): Required<VersionFields> {
  const [, major, minor, patch, prerelease = "", build = ""] = VERSION.exec(version) ?? [];
  return {
    MajorVersion: Number(major),
    MinorVersion: Number(minor),
    PatchVersion: Number(patch),
    PreReleaseVersionSuffix: prerelease,
    BuildMetadataVersionSuffix: build,
  };
}

export function formatVersion(fields: VersionFields): string {
  const { PreReleaseVersionSuffix: prerelease, BuildMetadataVersionSuffix: build } = fields;
  const numbers = [fields.MajorVersion, fields.MinorVersion, fields.PatchVersion].join(".");
  return `${numbers}${prerelease ? `-${prerelease}` : ""}${build ? `+${build}` : ""}`;
}

/** The first version after `version` that is not taken. */
export function nextFreeVersion(version: string, taken: readonly string[], bump: Bump = "patch"): string {
  const next = new SemVer(version.replace(/\+.*/, ""));
  do next.inc(bump);
  while (taken.includes(next.version));
  return next.version;
}

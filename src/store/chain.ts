import type { Revision } from "../model/generated/revision.js";
import { latestOf, type ListedRelease, type PackageRecord } from "../model/release.js";
import { isTombstone, tombstoneOf } from "../model/removal.js";
import { byVersionDescending } from "../model/version.js";
import { compareText } from "../text/wording.js";
import { FORMAT, REMOTE_FORMAT } from "./layout.js";

export interface RevisionFile {
  readonly content: Revision;
  /** Of the file as it was first written, which is how the chain, the head and lockfiles name it. */
  readonly sha256: string;
  /** Of the file as it was read. It differs once an erasure has rewritten the file. */
  readonly storedSha256: string;
}

/** The revisions in order, and the state that they add up to. */
export interface Chain {
  readonly revisions: readonly RevisionFile[];
  /** Ordered by name. */
  readonly packages: ReadonlyMap<string, PackageRecord>;
}

export const EMPTY_CHAIN: Chain = { revisions: [], packages: new Map() };

/** Applies further revisions. `chain` stays as it is, and shares the packages that they do not touch. */
export function extend(chain: Chain, revisions: readonly RevisionFile[]): Chain {
  const touched = new Map<string, PackageRecord>();
  const open = (name: string): PackageRecord => {
    let record = touched.get(name);
    if (record === undefined) {
      const { deprecated = null, releases = [], history = [], corrections } = chain.packages.get(name) ?? {};
      record = { format: FORMAT, name, latest: null, deprecated, releases: [...releases], history: [...history] };
      if (corrections !== undefined) record.corrections = corrections;
      touched.set(name, record);
    }
    return record;
  };
  for (const { content } of revisions) {
    const { revision, createdAt, changes } = content;
    for (const release of changes.releases) open(release.name).releases.push({ ...release, yanked: null });
    for (const { name, version, reason } of changes.yanks) {
      changeRelease(open(name), { revision, version, reason }, (release) => ({ ...release, yanked: reason }));
    }
    for (const { name, version, files } of changes.moves ?? []) {
      const record = open(name);
      const isTarget = (release: ListedRelease): boolean => release.version === version && !isTombstone(release);
      record.releases = record.releases.map((release) =>
        isTarget(release) ? { ...release, moved: { revision, files } } : release,
      );
    }
    for (const { name, version, reason, fields } of changes.corrections ?? []) {
      const record = open(name);
      const others = record.corrections?.filter((earlier) => earlier.version !== version) ?? [];
      record.corrections = [...others, { version, reason, fields, revision, correctedAt: createdAt }];
    }
    for (const { name, version, reason } of changes.removals ?? []) {
      const removal = { reason, revision, removedAt: createdAt };
      changeRelease(open(name), { revision, version, reason }, (release) => tombstoneOf(release, removal));
    }
    for (const { name, version } of changes.erasures ?? []) {
      const record = open(name);
      record.releases = record.releases.map((release) =>
        release.version === version && release.removed !== undefined
          ? { ...release, removed: { ...release.removed, erasedIn: revision } }
          : release,
      );
    }
    for (const { name, reason } of changes.deprecations) {
      const record = open(name);
      record.deprecated = reason;
      record.history.push({ revision, version: null, reason });
    }
  }
  for (const record of touched.values()) {
    record.latest = latestOf(record.releases.sort(byVersionDescending))?.version ?? null;
    record.format = record.releases.some(({ remoteFiles }) => remoteFiles !== undefined) ? REMOTE_FORMAT : FORMAT;
    dropRemovedCorrections(record);
  }
  const packages = [...new Map([...chain.packages, ...touched])].filter(([, { releases }]) => releases.length > 0);
  return {
    revisions: [...chain.revisions, ...revisions],
    packages: new Map(packages.sort(([a], [b]) => compareText(a, b))),
  };
}

/** A tombstone describes nothing. */
function dropRemovedCorrections(record: PackageRecord): void {
  const removed = new Set(record.releases.filter(isTombstone).map(({ version }) => version));
  record.corrections = record.corrections?.filter(({ version }) => !removed.has(version));
  if (!record.corrections?.length) delete record.corrections;
}

/** Applies `change` to one release and records the event. A tombstone is final, so it is left as it is. */
function changeRelease(
  record: PackageRecord,
  event: PackageRecord["history"][number],
  change: (release: ListedRelease) => ListedRelease,
): void {
  const isTarget = ({ version }: ListedRelease): boolean => version === event.version;
  if (record.releases.filter(isTarget).some(isTombstone)) return;
  record.releases = record.releases.map((release) => (isTarget(release) ? change(release) : release));
  record.history.push(event);
}

/** Every release, tombstones too: by name, then highest version first. */
export function releasesIn({ packages }: Pick<Chain, "packages">): ListedRelease[] {
  return [...packages.values()].flatMap(({ releases }) => releases);
}

/** Every release that was not removed, in the same order. */
export function servedReleases(chain: Pick<Chain, "packages">): ListedRelease[] {
  return releasesIn(chain).filter((release) => !isTombstone(release));
}

import type { Revision } from "../model/generated/revision.js";
import { latestOf, type ListedRelease, type PackageRecord } from "../model/release.js";
import { byVersionDescending } from "../model/version.js";
import { compareText } from "../text/wording.js";
import { FORMAT } from "./layout.js";

export interface RevisionFile {
  readonly content: Revision;
  readonly sha256: string;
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
      const { deprecated = null, releases = [], history = [] } = chain.packages.get(name) ?? {};
      record = { format: FORMAT, name, latest: null, deprecated, releases: [...releases], history: [...history] };
      touched.set(name, record);
    }
    return record;
  };
  for (const {
    content: { revision, changes },
  } of revisions) {
    for (const release of changes.releases) open(release.name).releases.push({ ...release, yanked: null });
    for (const { name, version, reason } of changes.yanks) {
      const record = open(name);
      record.releases = record.releases.map((release) =>
        release.version === version ? { ...release, yanked: reason } : release,
      );
      record.history.push({ revision, version, reason });
    }
    for (const { name, reason } of changes.deprecations) {
      const record = open(name);
      record.deprecated = reason;
      record.history.push({ revision, version: null, reason });
    }
  }
  for (const record of touched.values()) {
    record.latest = latestOf(record.releases.sort(byVersionDescending))?.version ?? null;
  }
  const packages = [...new Map([...chain.packages, ...touched])].filter(([, { releases }]) => releases.length > 0);
  return {
    revisions: [...chain.revisions, ...revisions],
    packages: new Map(packages.sort(([a], [b]) => compareText(a, b))),
  };
}

/** Every release: by name, then highest version first. */
export function releasesIn({ packages }: Chain): ListedRelease[] {
  return [...packages.values()].flatMap(({ releases }) => releases);
}

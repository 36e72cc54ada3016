import { citationOf, type Citation } from "../../citation/citation.js";
import type { Credit } from "../../kinds/data-package/stored-credit.js";
import { asCorrected, supersededTexts, type Correctable } from "../../model/correction.js";
import type { SiteIdentity } from "../../model/generated/site-identity.js";
import type { Fingerprint } from "../../model/hash.js";
import { own } from "../../model/json-schema.js";
import { LANGUAGES } from "../../model/language.js";
import {
  firstOf,
  leadingRelease,
  SCRIPT_KIND,
  type Candidate,
  type ListedRelease,
  type PackageRecord,
} from "../../model/release.js";
import { remoteFilesOf } from "../../model/remote-file.js";
import { isTombstone } from "../../model/removal.js";
import { urlPath } from "../../model/tree.js";
import { byVersionDescending } from "../../model/version.js";
import { servedReleases } from "../../store/chain.js";
import { storedPath } from "../../store/layout.js";
import type { RegistryContent } from "../../store/published.js";
import { compareText } from "../../text/wording.js";

export interface ShownFile extends Fingerprint {
  readonly path: string;
  /** Where the site serves it, if it does. */
  readonly served: string | undefined;
}

/** A version as the site shows it: a release, or a preview, which has no `published`. */
export type ShownVersion = Candidate["record"] &
  Correctable & {
    /** The published texts that a correction replaced. They are kept only to find the files that a page must not show. */
    readonly superseded?: readonly string[];
    readonly files: readonly ShownFile[];
    readonly yanked: string | null;
    readonly published?: { readonly at: string; readonly revision: number; readonly commit: string | null };
  };

/** One package with all versions that were not removed. It is plain data, so it can be sent to a worker. */
export interface ShownPackage {
  readonly name: string;
  readonly deprecated: string | null;
  readonly latest: string | null;
  /** Highest first. */
  readonly versions: readonly ShownVersion[];
  /** The version that the package's own page shows. */
  readonly leading: ShownVersion;
}

function shownFile({ path, size, sha256 }: Omit<ShownFile, "served">, served: string | undefined): ShownFile {
  return { path, size, sha256, served };
}

export function shownPackages({ chain, previews }: RegistryContent): ShownPackage[] {
  const released = (record: PackageRecord | undefined, release: ListedRelease): ShownVersion => ({
    ...asCorrected(record, release),
    superseded: supersededTexts(record, release),
    remoteFiles: remoteFilesOf(release),
    files: release.files.map((file) => shownFile(file, storedPath(file))),
    published: {
      at: release.publishedAt,
      revision: release.revision,
      commit: chain.revisions[release.revision - 1]?.content.commit ?? null,
    },
  });
  const staged = new Map<string, ShownVersion[]>();
  for (const { path, record, files } of previews) {
    const served = record.kind === SCRIPT_KIND ? path : undefined;
    const shown = {
      ...record,
      yanked: null,
      files: files.map((file) => shownFile(file, served)),
    };
    staged.set(record.name, [...(staged.get(record.name) ?? []), shown]);
  }
  return [...new Set([...servedReleases(chain).map(({ name }) => name), ...staged.keys()])]
    .sort((a, b) => compareText(a.toLowerCase(), b.toLowerCase()))
    .map((name) => {
      const record = chain.packages.get(name);
      const releases = record?.releases.filter((release) => !isTombstone(release)) ?? [];
      const versions = [...releases.map((release) => released(record, release)), ...(staged.get(name) ?? [])].sort(
        byVersionDescending,
      );
      const version = record && leadingRelease(record.releases).version;
      const leading = versions.find((shown) => shown.version === version) ?? firstOf(versions);
      return { name, deprecated: record?.deprecated ?? null, latest: record?.latest ?? null, versions, leading };
    });
}

/** Published versions, newest first. */
export function recentReleases(packages: readonly ShownPackage[]): ShownVersion[] {
  const releases = packages.flatMap(({ versions }) =>
    versions.filter(({ published, yanked }) => published !== undefined && yanked === null),
  );
  return releases.sort(
    (a, b) =>
      compareText(b.published?.at ?? "", a.published?.at ?? "") ||
      (b.published?.revision ?? 0) - (a.published?.revision ?? 0),
  );
}

/** The highest release below a version. */
export function previousRelease({ versions }: ShownPackage, shown: ShownVersion): ShownVersion | undefined {
  const at = versions.findIndex(({ version }) => version === shown.version);
  return versions.slice(at + 1).find(({ published }) => published);
}

/** Where a script is served, from the site's root. */
export function scriptLink({ files }: ShownVersion): string {
  return urlPath(firstOf(files).served ?? "");
}

export function statesOf({ published, yanked, version }: ShownVersion): string[] {
  const states: string[] = [];
  if (!published) states.push("preview");
  if (yanked !== null) states.push("yanked");
  if (/^[\d.]+-/.test(version)) states.push("prerelease");
  return states;
}

export function languageLabel({ metadata }: ShownVersion): string {
  return own(LANGUAGES, metadata.ProgrammingLanguage ?? "")?.label ?? "";
}

/** The version before `abridge` cut its lists. Citations and comparisons must use the whole record. */
export function unabridged({ versions }: ShownPackage, shown: ShownVersion): ShownVersion {
  return versions.find(({ version }) => version === shown.version) ?? shown;
}

/** With what its stored files say of its authors and title. */
export function credited(shown: ShownVersion, credit: Credit | undefined): ShownVersion {
  return credit === undefined ? shown : { ...shown, metadata: { ...shown.metadata, ...credit } };
}

/** Nothing for a preview, which may change or disappear. */
export function citationFor(shown: ShownVersion, site: SiteIdentity, credit?: Credit): Citation | undefined {
  const { name, version, kind, metadata, imported, corrected, published } = credited(shown, credit);
  if (published === undefined) return undefined;
  return citationOf({ name, version, kind, metadata, imported, corrected, publishedAt: published.at }, site);
}

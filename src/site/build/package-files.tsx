/** A package's badge and pages. Reading and rendering are two steps, so that a worker can take the second. */
import { bugText } from "../../model/bugs.js";
import type { PackageRecord, ReleaseId } from "../../model/release.js";
import { badge, plainBadge, removedBadge } from "../api/discovery.js";
import type { PackageContents } from "../content/contents.js";
import { credited, type ShownPackage, type ShownVersion } from "../content/packages.js";
import { abridge, BRIEF } from "../content/page-limits.js";
import { bugWarning, type Warn } from "../content/plain-version.js";
import type { Site } from "../content/site.js";
import { PackagePage } from "../pages/package/package.js";
import { PlainPage, PlainTombstone } from "../pages/package/plain.js";
import { Tombstone } from "../pages/package/tombstone.js";
import { html, rootFrom } from "../pages/parts/layout.js";
import { lazyFile, type SiteFile } from "../site-file.js";

/** `contentsOf` is called once, when the first page is made. */
export function* packageFiles(
  site: Site,
  pkg: ShownPackage,
  contentsOf: (pkg: ShownPackage) => Promise<PackageContents>,
  warn: Warn,
): Generator<SiteFile> {
  const folder = `package/${pkg.name}/`;
  yield lazyFile(`${folder}badge.svg`, () => badgeOrPlain(pkg.leading, warn, () => badge(pkg)));
  let reading: Promise<PackageContents> | undefined;
  const versionPage = (path: string, shown: ShownVersion, pinned: boolean): SiteFile =>
    lazyFile(`${path}index.html`, async () => {
      const props = { site, root: rootFrom(path), pkg };
      const plainPage = (bug: string): string => {
        warn(bugWarning(shown, bug));
        return html(<PlainPage {...props} shown={shown} />);
      };
      reading ??= contentsOf(pkg);
      const { contents = {}, limits = BRIEF } = (await reading).get(shown.version) ?? {};
      if (contents.bug !== undefined) return plainPage(contents.bug);
      try {
        const { formatted } = limits;
        // The heading and the byline agree with the citation.
        const abridged = abridge(credited(shown, contents.credit), limits);
        return html(
          <PackagePage shown={abridged} formatted={formatted} pinned={pinned} contents={contents} {...props} />,
        );
      } catch (error) {
        return plainPage(bugText(error));
      }
    });
  for (const shown of pkg.versions) yield versionPage(`${folder}${shown.version}/`, shown, true);
  yield versionPage(folder, pkg.leading, false);
}

/** A package with no other version keeps its own page and its badge, since others link to them. */
export function* tombstoneFiles(
  site: Site,
  { name, releases }: PackageRecord,
  hasOthers: boolean,
  warn: Warn,
): Generator<SiteFile> {
  const folder = `package/${name}/`;
  if (!hasOthers) {
    const id = { name, version: releases[0]?.version ?? "" };
    yield lazyFile(`${folder}badge.svg`, () => badgeOrPlain(id, warn, () => removedBadge(name)));
  }
  for (const release of releases) {
    const { version, removed } = release;
    if (removed === undefined) continue;
    const tombstone = (path: string): SiteFile =>
      lazyFile(`${path}index.html`, () => {
        const props = { site, root: rootFrom(path) };
        try {
          return html(<Tombstone {...props} release={release} removal={removed} hasOthers={hasOthers} />);
        } catch (error) {
          warn(bugWarning({ name, version }, bugText(error)));
          return html(<PlainTombstone {...props} name={name} version={version} />);
        }
      });
    yield tombstone(`${folder}${version}/`);
    if (!hasOthers && release === releases[0]) yield tombstone(folder);
  }
}

function badgeOrPlain(version: ReleaseId, warn: Warn, make: () => string): string {
  try {
    return make();
  } catch (error) {
    warn(bugWarning(version, bugText(error)));
    return plainBadge();
  }
}

/** A package's badge and pages. Reading and rendering are two steps, so that a worker can take the second. */
import type { VNode } from "preact";
import { bugText } from "../../model/bugs.js";
import type { PackageRecord } from "../../model/release.js";
import { badge, removedBadge } from "../api/discovery.js";
import type { PackageContents } from "../content/contents.js";
import type { ShownPackage, ShownVersion } from "../content/packages.js";
import { abridge, BRIEF } from "../content/page-limits.js";
import { bugWarning, type Warn } from "../content/plain-version.js";
import type { Site } from "../content/site.js";
import { PackagePage } from "../pages/package/package.js";
import { PlainPage } from "../pages/package/plain.js";
import { Tombstone } from "../pages/package/tombstone.js";
import { html, pageFile, rootFrom, type PageProps } from "../pages/parts/layout.js";
import { lazyFile, type SiteFile } from "../site-file.js";

/** `contentsOf` is called once, when the first page is made. */
export function* packageFiles(
  site: Site,
  pkg: ShownPackage,
  contentsOf: (pkg: ShownPackage) => Promise<PackageContents>,
  warn: Warn,
): Generator<SiteFile> {
  const folder = `package/${pkg.name}/`;
  yield lazyFile(`${folder}badge.svg`, () => badge(pkg));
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
        const abridged = abridge(shown, limits);
        return html(
          <PackagePage {...props} shown={abridged} formatted={formatted} pinned={pinned} contents={contents} />,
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
): Generator<SiteFile> {
  const folder = `package/${name}/`;
  if (!hasOthers) yield lazyFile(`${folder}badge.svg`, () => removedBadge(name));
  for (const release of releases) {
    const { version, removed } = release;
    if (removed === undefined) continue;
    const make = (props: PageProps): VNode => (
      <Tombstone {...props} release={release} removal={removed} hasOthers={hasOthers} />
    );
    yield pageFile(site, `${folder}${version}/`, make);
    if (!hasOthers && release === releases[0]) yield pageFile(site, folder, make);
  }
}

/** A package's badge and pages. Reading and rendering are two steps, so that a worker can take the second. */
import type { VNode } from "preact";
import type { PackageRecord } from "../model/release.js";
import { abridge, allowances } from "./allowance.js";
import type { PackageContents } from "./contents.js";
import { badge, removedBadge } from "./discovery.js";
import type { ShownPackage } from "./packages.js";
import { pageFile, type PageProps, type Site } from "./pages/layout.js";
import { PackagePage } from "./pages/package.js";
import { Tombstone } from "./pages/tombstone.js";
import { lazyFile, type SiteFile } from "./site-file.js";

/** `contentsOf` is called once, when the first page is made. */
export function* packageFiles(
  site: Site,
  pkg: ShownPackage,
  contentsOf: (pkg: ShownPackage) => Promise<PackageContents>,
): Generator<SiteFile> {
  const folder = `package/${pkg.name}/`;
  yield lazyFile(`${folder}badge.svg`, () => badge(pkg));
  let contents: Promise<PackageContents> | undefined;
  for (const [shown, allowance] of allowances(pkg)) {
    const make =
      (pinned: boolean) =>
      async (props: PageProps): Promise<VNode> => {
        contents ??= contentsOf(pkg);
        return (
          <PackagePage
            {...props}
            pkg={pkg}
            shown={abridge(shown, allowance)}
            formatted={allowance.formatted}
            pinned={pinned}
            contents={(await contents).get(shown.version) ?? {}}
          />
        );
      };
    yield pageFile(site, `${folder}${shown.version}/`, make(true));
    if (shown === pkg.leading) yield pageFile(site, folder, make(false));
  }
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

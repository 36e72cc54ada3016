import type { VNode } from "preact";
import { DRAFT_RULES } from "../model/draft.js";
import type { PackageRecord } from "../model/release.js";
import type { RegistryContent } from "../store/content.js";
import { abridge, BRIEF, FULL, versionsInFull } from "./allowance.js";
import { cardOf, searchableCards } from "./cards.js";
import { readContents, type Contents } from "./contents.js";
import { badge, feed, removedBadge, sitemap } from "./discovery.js";
import { draftRules } from "./draft-rules.js";
import { DEFAULT_TITLE, identityJson, SITE_IDENTITY } from "./identity.js";
import { indexFiles } from "./index-files.js";
import { listLink } from "./links.js";
import { openApi } from "./openapi.js";
import { recentReleases, shownPackages, type ShownPackage } from "./packages.js";
import { About, Api, NotFound } from "./pages/guides.js";
import { Home } from "./pages/home.js";
import { html, type PageProps, type Site } from "./pages/layout.js";
import { Listing, PAGE_SIZE } from "./pages/listing.js";
import { PackagePage } from "./pages/package.js";
import { Submit } from "./pages/submit.js";
import { Tombstone } from "./pages/tombstone.js";
import { routeFiles } from "./routes.js";
import { lazyFile, type SiteFile } from "./site-file.js";
import { avprSchemaFiles, staticFiles } from "./static-files.js";

export interface SiteOptions {
  readonly url: string | undefined;
  readonly repository: string | undefined;
  readonly staging: string;
  /** The branch that takes pull requests. */
  readonly branch: string;
}

/** Everything that the site serves. The same registry always give the same bytes. */
export function* siteFiles(registry: RegistryContent, options: SiteOptions): Generator<SiteFile> {
  const { title = DEFAULT_TITLE } = registry.settings;
  const site = {
    title,
    publisher: registry.settings.publisher,
    url: options.url?.replace(/\/+$/, ""),
    repository: options.repository?.replace(/\/+$/, ""),
    revision: registry.chain.revisions.length,
    description: registry.settings.description,
    links: registry.settings.links,
  };
  const packages = shownPackages(registry);
  const releases = recentReleases(packages);
  const cards = packages.map(({ leading, deprecated }) => cardOf(leading, deprecated !== null));
  const fixed = staticFiles();
  const schemas = fixed.map(({ path }) => path).filter((path) => path.startsWith("schemas/"));

  yield* fixed;
  yield* avprSchemaFiles();
  yield* indexFiles(registry);
  yield* routeFiles(registry);
  // Where Pages publishes a branch, this keeps Jekyll from leaving files out.
  yield lazyFile(".nojekyll", () => "");
  yield lazyFile("openapi.json", () => JSON.stringify(openApi(title, site.url), null, 2));
  yield lazyFile(SITE_IDENTITY, () => identityJson(site));
  yield lazyFile("feed.xml", () => feed(site, releases));
  if (site.url !== undefined) yield { path: "sitemap.xml", content: Buffer.from(sitemap(site.url, packages)) };
  // This page answers at any depth, so it alone cannot use relative links.
  yield lazyFile("404.html", () =>
    html(<NotFound site={site} root={new URL(`${site.url ?? "http://localhost"}/`).pathname} />),
  );
  yield page(site, "", (props) => <Home {...props} packages={packages} releases={releases} />);
  yield page(site, "about/", (props) => <About {...props} staging={options.staging} />);
  yield page(site, "submit/", (props) => <Submit {...props} staging={options.staging} branch={options.branch} />);
  yield lazyFile(DRAFT_RULES, () => JSON.stringify(draftRules(registry, options.staging)));
  yield page(site, "api/", (props) => <Api {...props} schemas={schemas} />);
  yield lazyFile("packages/search.json", () => JSON.stringify(searchableCards(cards, packages)));
  for (let number = 1; number === 1 || (number - 1) * PAGE_SIZE < cards.length; number++) {
    yield page(site, listLink(number), (props) => <Listing {...props} cards={cards} page={number} />);
  }
  for (const pkg of packages) yield* packageFiles(site, pkg);
  const shownNames = new Set(packages.map(({ name }) => name));
  for (const record of registry.chain.packages.values()) {
    yield* tombstoneFiles(site, record, shownNames.has(record.name));
  }
}

/** A package with no other version keeps its own page and its badge, since others link to them. */
function* tombstoneFiles(site: Site, { name, releases }: PackageRecord, hasOthers: boolean): Generator<SiteFile> {
  const folder = `package/${name}/`;
  if (!hasOthers) yield lazyFile(`${folder}badge.svg`, () => removedBadge(name));
  for (const release of releases) {
    const { version, removed } = release;
    if (removed === undefined) continue;
    const make = (props: PageProps): VNode => (
      <Tombstone {...props} release={release} removal={removed} hasOthers={hasOthers} />
    );
    yield page(site, `${folder}${version}/`, make);
    if (!hasOthers && release === releases[0]) yield page(site, folder, make);
  }
}

function page(site: Site, folder: string, make: (props: PageProps) => VNode | Promise<VNode>): SiteFile {
  const root = folder.replace(/[^/]+/g, "..") || "./";
  return lazyFile(`${folder}index.html`, async () => html(await make({ site, root })));
}

function* packageFiles(site: Site, pkg: ShownPackage): Generator<SiteFile> {
  const folder = `package/${pkg.name}/`;
  yield lazyFile(`${folder}badge.svg`, () => badge(pkg));
  const inFull = versionsInFull(pkg);
  for (const shown of pkg.versions) {
    const allowance = inFull.has(shown) ? FULL : BRIEF;
    let contents: Promise<Contents> | undefined;
    for (const pinned of shown === pkg.leading ? [true, false] : [true]) {
      yield page(site, pinned ? `${folder}${shown.version}/` : folder, async (props) => (
        <PackagePage
          {...props}
          pkg={pkg}
          shown={abridge(shown, allowance)}
          formatted={allowance.formatted}
          pinned={pinned}
          contents={await (contents ??= readContents(pkg, shown, allowance))}
        />
      ));
    }
  }
}

/** The Atom feed, the sitemap and the version badges. */
import { makeBadge } from "badge-maker";
import { sha256 } from "../../model/hash.js";
import { releaseId } from "../../model/release.js";
import { packageLink } from "../../text/links.js";
import { element, xmlDocument, type XmlElement } from "../../text/xml.js";
import type { ShownPackage, ShownVersion } from "../content/packages.js";
import { abridge, BRIEF } from "../content/page-limits.js";
import { orPlain, type Warn } from "../content/plain-version.js";
import type { Site } from "../content/site.js";

const MAX_FEED_ENTRIES = 50;
/** The sitemap protocol's limit. */
const MAX_SITEMAP_ENTRIES = 50_000;

const NEVER = "1970-01-01T00:00:00Z";

/** `releases` are newest first. */
export function feed({ title, url }: Site, releases: readonly ShownVersion[], warn: Warn): string {
  const base = url === undefined ? "./" : `${url}/`;
  const entries = releases
    .slice(0, MAX_FEED_ENTRIES)
    .map((release) => orPlain(release, warn, (shown) => feedEntry(base, shown)));
  return xmlDocument(
    element("feed", { xmlns: "http://www.w3.org/2005/Atom" }, [
      element("id", {}, url === undefined ? `urn:accession:${sha256(title)}` : base),
      element("title", {}, title),
      element("author", {}, [element("name", {}, title)]),
      element("link", { href: base }),
      element("link", { rel: "self", href: `${base}feed.xml` }),
      element("updated", {}, releases.map(updatedAt).sort().at(-1) ?? NEVER),
      ...entries,
    ]),
  );
}

/** A feed reader shows an entry's new text only if its time is later. */
function updatedAt({ corrected, published }: ShownVersion): string {
  return corrected?.correctedAt ?? published?.at ?? NEVER;
}

function feedEntry(base: string, release: ShownVersion): XmlElement {
  const { name, version, files } = release;
  const { Summary, Description, ReleaseNotes, Authors = [] } = abridge(release, BRIEF).metadata;
  return element("entry", {}, [
    element("id", {}, `urn:accession:${sha256([releaseId(release), ...files.map((file) => file.sha256)].join())}`),
    element("title", {}, `${name} ${version}`),
    element("link", { href: base + packageLink(name, version) }),
    element("updated", {}, updatedAt(release)),
    element("summary", {}, Summary),
    element("content", { type: "text" }, ReleaseNotes ?? Description),
    ...Authors.map(({ FullName }) => element("author", {}, [element("name", {}, FullName)])),
  ]);
}

export function sitemap(url: string, packages: readonly ShownPackage[]): string {
  const versionLinks = packages.flatMap(({ name, versions }) =>
    versions.filter(({ published }) => published).map(({ version }) => packageLink(name, version)),
  );
  const links = ["", "packages/", "about/", "api/", ...packages.map(({ name }) => packageLink(name)), ...versionLinks];
  const entries = links
    .slice(0, MAX_SITEMAP_ENTRIES)
    .map((link) => element("url", {}, [element("loc", {}, `${url}/${link}`)]));
  return xmlDocument(element("urlset", { xmlns: "http://www.sitemaps.org/schemas/sitemap/0.9" }, entries));
}

function badgeState({ deprecated, leading }: ShownPackage): string {
  if (deprecated !== null) return " deprecated";
  if (leading.yanked !== null) return " yanked";
  return leading.published ? "" : " preview";
}

export function badge(pkg: ShownPackage): string {
  const { name, latest, leading } = pkg;
  const state = badgeState(pkg);
  return makeBadge({
    label: name,
    message: `v${leading.version}${state}`,
    color: latest !== null && state === "" ? "#1f7a54" : "#9a6700",
  });
}

export function removedBadge(name: string): string {
  return makeBadge({ label: name, message: "removed", color: "#9a6700" });
}

/** Stands in for a badge that met a bug, and so uses nothing of its package. */
export function plainBadge(): string {
  return makeBadge({ label: "version", message: "unknown", color: "#9a6700" });
}

/** What is cited of a release. The site and `accession cite` both start from this, so they cannot differ. */
import { citedField, type Correctable } from "../model/correction.js";
import type { Settings } from "../model/generated/settings.js";
import type { SiteIdentity } from "../model/generated/site-identity.js";
import { SCRIPT_KIND, type Metadata, type Release } from "../model/release.js";
import { doiLink } from "../text/identifiers.js";
import { packageLink } from "../text/links.js";
import { isPartialDate } from "../text/literals.js";
import { validDoi, validOrcid } from "./identifiers.js";
import { guessedName, statedName, type PersonalName } from "./names.js";
import { plainText } from "./plain-text.js";

/** Every version's page holds its citation several times over, so a citation's size is bounded. */
const MAX_AUTHORS = 100;
const MAX_NAME_CHARACTERS = 150;
const MAX_TITLE_CHARACTERS = 300;

export const DEFAULT_TITLE = "Package registry";

export type CitedRelease = Pick<Release, "name" | "version" | "kind" | "metadata" | "publishedAt" | "imported"> &
  Correctable;

export interface CitedAuthor {
  readonly name: string;
  readonly parts?: PersonalName;
  readonly orcid?: string;
  readonly affiliation?: string;
}

/** Every text in it is one line, with no e-mail address. */
export interface Citation {
  /** For reference managers: letters, digits and `_.-`. */
  readonly key: string;
  readonly type: "dataset" | "software";
  readonly title: string;
  readonly authors: readonly CitedAuthor[];
  /** Only if `authors` is cut short. APA names the last author however many there are. */
  readonly lastAuthor: CitedAuthor | undefined;
  readonly version: string;
  /** Of first release, as `2026-12-31` in UTC. A stated one may be only `2026-12` or `2026`. */
  readonly date: string;
  readonly publisher: string;
  readonly doi: string | undefined;
  /** The version's own page. */
  readonly url: string | undefined;
}

export function identityOf({ title = DEFAULT_TITLE, publisher, url }: Settings): SiteIdentity {
  return { title, publisher, url: url?.replace(/\/+$/, "") };
}

export function citationOf(release: CitedRelease, site: SiteIdentity): Citation {
  const { name, version, kind, metadata } = release;
  const isScript = kind === SCRIPT_KIND;
  return {
    key: `${name}_${version}`.replace(/[^\w.-]/g, "_"),
    type: isScript ? "software" : "dataset",
    title: titleOf(release),
    authors: authorsOf(metadata),
    lastAuthor: metadata.Authors?.slice(MAX_AUTHORS).slice(-1).flatMap(citedAuthor)[0],
    version,
    date: dateOf(release),
    publisher: publisherOf(release, site),
    doi: validDoi(citedField(release, "DOI")),
    url: site.url && `${site.url}/${packageLink(name, version)}`,
  };
}

export function titleOf(release: Pick<Release, "name" | "kind" | "metadata"> & Correctable): string {
  return plainText(citedField(release, "Title"), MAX_TITLE_CHARACTERS) || release.name;
}

/** Where a citation leads: its DOI, or else its page. */
export function citedAddress({ doi, url }: Citation): string | undefined {
  return doi === undefined ? url : doiLink(doi);
}

function publisherOf({ imported }: CitedRelease, site: SiteIdentity): string {
  const ours = plainText(site.publisher, MAX_TITLE_CHARACTERS) || plainText(site.title, MAX_TITLE_CHARACTERS);
  const origin = plainText(imported?.from?.replace(/^https?:\/\//, ""), MAX_TITLE_CHARACTERS);
  return origin === "" ? ours : `${origin}, mirrored by ${ours}`;
}

/** A first release cannot come after this one, so a later date was only a plan. */
function dateOf(release: CitedRelease): string {
  const published = release.publishedAt.slice(0, 10);
  const issued = citedField(release, "Issued");
  return typeof issued === "string" && isPartialDate(issued) && issued < published ? issued : published;
}

/** With no authors, `Attribution` is cited as the author. */
function authorsOf({ Authors = [], Attribution }: Metadata): CitedAuthor[] {
  const authors = Authors.slice(0, MAX_AUTHORS).flatMap(citedAuthor);
  const credited = plainText(Attribution, MAX_TITLE_CHARACTERS);
  return authors.length === 0 && credited !== "" ? [{ name: credited }] : authors;
}

/** An older index may hold anything in an author's fields. */
function citedAuthor(author: Readonly<Record<string, unknown>>): CitedAuthor[] {
  const text = (field: string): string | undefined => plainText(author[field], MAX_NAME_CHARACTERS) || undefined;
  const name = text("FullName")?.replace(/[,;]$/, "");
  if (!name) return [];
  if (author.Organization === true) return [{ name }];
  const family = text("FamilyName");
  const parts =
    family === undefined
      ? guessedName(name)
      : statedName(name, { family, given: text("GivenName"), suffix: text("NameSuffix") });
  return [{ name, parts, orcid: validOrcid(author), affiliation: text("Affiliation") }];
}

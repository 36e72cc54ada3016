/** A release in schema.org's terms, for search engines. */
import { citedAddress, type Citation, type CitedAuthor } from "../../../citation/citation.js";
import { licencesOf } from "../../../citation/licences.js";
import { plainText } from "../../../citation/plain-text.js";
import type { SiteIdentity } from "../../../model/generated/site-identity.js";
import { urlPath } from "../../../model/tree.js";
import { doiLink } from "../../../text/identifiers.js";
import { webLink } from "../../../text/links.js";
import type { Contents } from "../../content/contents.js";
import { languageLabel, type ShownFile, type ShownVersion } from "../../content/packages.js";

/** Google takes a dataset only if its description's length is within these. */
const MIN_DESCRIPTION_CHARACTERS = 50;
const MAX_DESCRIPTION_CHARACTERS = 5000;
const MAX_NAME_CHARACTERS = 150;
const MAX_ENTRIES = 20;
const MAX_COLUMNS = 50;

const MEDIA_TYPES = new Map(
  Object.entries({
    csv: "text/csv",
    fsx: "text/plain",
    gz: "application/gzip",
    jpeg: "image/jpeg",
    jpg: "image/jpeg",
    json: "application/json",
    md: "text/markdown",
    parquet: "application/vnd.apache.parquet",
    pdf: "application/pdf",
    png: "image/png",
    py: "text/x-python",
    sqlite: "application/vnd.sqlite3",
    tsv: "text/tab-separated-values",
    txt: "text/plain",
    xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    xml: "application/xml",
    yaml: "application/yaml",
    yml: "application/yaml",
    zip: "application/zip",
  }),
);

export const SCHEMA_TYPES = { dataset: "Dataset", software: "SoftwareSourceCode" } as const;

export interface Download {
  readonly name: string;
  readonly url: string;
  readonly type: string;
  readonly size: number;
}

/** A version's first files. `base` leads to the site's root, and ends in a slash. */
export function downloadsOf({ files, remoteFiles = [] }: ShownVersion, base: string): Download[] {
  const own = files.slice(0, MAX_ENTRIES).map((file) => downloadOf(file, file.served && base + urlPath(file.served)));
  const remote = remoteFiles.slice(0, MAX_ENTRIES).map((file) => downloadOf(file, webLink(file.urls[0])));
  return [...own, ...remote].filter((download) => download !== undefined);
}

function downloadOf({ path, size }: Pick<ShownFile, "path" | "size">, url: string | undefined): Download | undefined {
  const type = MEDIA_TYPES.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase()) ?? "application/octet-stream";
  return url === undefined ? undefined : { name: plainText(path, MAX_NAME_CHARACTERS), url, type, size };
}

export function linkedData(
  shown: ShownVersion,
  contents: Contents,
  citation: Citation,
  site: SiteIdentity,
  files: readonly Download[],
): object {
  const { type, title, authors, version, date, publisher, doi, url } = citation;
  const { Tags = [], License } = shown.metadata;
  const licences = licencesOf(License).map(({ name, url }) => url ?? named("CreativeWork", name));
  const downloads = files.map(({ name, url, type: encodingFormat, size }) => ({
    "@type": type === "dataset" ? "DataDownload" : "MediaObject",
    name: name || undefined,
    contentUrl: url,
    encodingFormat,
    contentSize: `${size} B`,
  }));
  const home = site.url && `${site.url}/`;
  return {
    "@context": "https://schema.org",
    "@type": SCHEMA_TYPES[type],
    "@id": citedAddress(citation),
    name: title,
    description: descriptionOf(shown, citation),
    url,
    identifier: doi && doiLink(doi),
    version,
    datePublished: date,
    dateModified: shown.corrected?.correctedAt.slice(0, 10),
    creativeWorkStatus: shown.yanked === null ? undefined : "Yanked",
    creator: unlessEmpty(authors.map(creatorOf)),
    publisher: named("Organization", publisher),
    license: unlessEmpty(licences),
    keywords: unlessEmpty(Tags.slice(0, MAX_ENTRIES).map(({ Name }) => plainText(Name, MAX_NAME_CHARACTERS))),
    ...(type === "dataset"
      ? {
          includedInDataCatalog: { ...named("DataCatalog", site.title), "@id": home, url: home },
          distribution: downloads,
          ...accessTo(shown, contents),
          variableMeasured: unlessEmpty(columnsOf(contents)),
        }
      : { programmingLanguage: languageLabel(shown), encoding: downloads }),
  };
}

/** It is not known what another host asks for, nor whether the site itself is behind a sign-in. */
function accessTo({ remoteFiles = [] }: ShownVersion, { isRestricted }: Contents): object {
  if (isRestricted !== false || remoteFiles.length > 0) return {};
  return { isAccessibleForFree: true, conditionsOfAccess: "Whoever can open this page can download the files." };
}

/** The first of the columns that the page names. */
function columnsOf({ tables, listed = [] }: Contents): string[] {
  const headed = tables?.tables.filter(({ doubt }) => doubt !== "header") ?? [];
  const names = new Set([...headed, ...listed].flatMap(({ columns }) => columns.map(({ name }) => name)));
  return [...names].slice(0, MAX_COLUMNS).map((name) => plainText(name, MAX_NAME_CHARACTERS));
}

/** JSON that cannot end the `<script>` element around it, or open a comment in it. */
export function asScriptData(value: object): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c").replaceAll(">", "\\u003e");
}

/** A description below the minimum length is padded with a sentence about the version. */
function descriptionOf({ name, metadata }: ShownVersion, { version, date }: Citation): string {
  const own =
    plainText(metadata.Description, MAX_DESCRIPTION_CHARACTERS) ||
    plainText(metadata.Summary, MAX_DESCRIPTION_CHARACTERS);
  // Google counts code points, and one has at most two units.
  if (Array.from(own.slice(0, 2 * MIN_DESCRIPTION_CHARACTERS)).length >= MIN_DESCRIPTION_CHARACTERS) return own;
  return `${own} This is version ${version} of the package ${name}, published on ${date}.`.trim();
}

function creatorOf({ name, parts, orcid, affiliation }: CitedAuthor): object {
  if (parts === undefined && orcid === undefined && affiliation === undefined) return { "@type": "Organization", name };
  return { "@type": "Person", name, sameAs: orcid, affiliation: named("Organization", affiliation) };
}

function named(type: string, text: string | undefined): object | undefined {
  const name = plainText(text, MAX_NAME_CHARACTERS);
  return name === "" ? undefined : { "@type": type, name };
}

function unlessEmpty<T>(list: readonly T[]): T[] | undefined {
  const present = list.filter(Boolean);
  return present.length === 0 ? undefined : present;
}

import type { VNode } from "preact";
import { citedAddress, titleOf, type Citation, type CitedAuthor } from "../../../citation/citation.js";
import { licencesOf } from "../../../citation/licences.js";
import { plainText } from "../../../citation/plain-text.js";
import { urlPath } from "../../../model/tree.js";
import { packagePath } from "../../../store/layout.js";
import { doiLink } from "../../../text/identifiers.js";
import { packageLink } from "../../../text/links.js";
import type { Contents } from "../../content/contents.js";
import { unabridged, type ShownVersion } from "../../content/packages.js";
import type { PackageProps } from "../parts/layout.js";
import { asScriptData, downloadsOf, linkedData, SCHEMA_TYPES, type Download } from "./linked-data.js";

const MAX_META_CHARACTERS = 300;

interface HeadProps extends PackageProps {
  /** Whether the page's address names the version. */
  readonly pinned: boolean;
  readonly contents: Contents;
  readonly citation: Citation | undefined;
}

/** The machine-readable metadata of a version's page. */
export function PackageHead({ site, root, pkg, shown, pinned, contents, citation }: HeadProps): VNode {
  const whole = unabridged(pkg, shown);
  const base = site.url === undefined ? root : `${site.url}/`;
  const downloads = downloadsOf(whole, base);
  const canonical = site.url && base + packageLink(shown.name, pinned ? shown.version : undefined);
  return (
    <>
      {canonical && <link rel="canonical" href={canonical} />}
      {canonical && <meta property="og:url" content={canonical} />}
      {/* Zotero would take an `og:type` over `DC.type`. */}
      {citation === undefined && <meta property="og:type" content="website" />}
      <meta property="og:site_name" content={plainText(site.title, MAX_META_CHARACTERS)} />
      <meta property="og:title" content={pinned ? `${titleOf(whole)} ${shown.version}` : titleOf(whole)} />
      <meta property="og:description" content={plainText(whole.metadata.Summary, MAX_META_CHARACTERS)} />
      {citation && <CitationTags citation={citation} />}
      {citation && <Signposts shown={whole} citation={citation} downloads={downloads} base={base} />}
      {citation && (
        <script
          type="application/ld+json"
          dangerouslySetInnerHTML={{ __html: asScriptData(linkedData(whole, contents, citation, site, downloads)) }}
        />
      )}
    </>
  );
}

/**
 * Zotero reads these, and no JSON-LD. For software it passes over Dublin Core's type and creators, so that has Zotero's
 * own name for the type, and `so.`, its prefix for schema.org. `citation_title` would describe a journal's article.
 */
function CitationTags({ citation }: { readonly citation: Citation }): VNode {
  const { type, title, authors, date, publisher, doi, version } = citation;
  const isData = type === "dataset";
  return (
    <>
      <meta name="DC.type" content={isData ? "Dataset" : "computerProgram"} />
      <meta name="DC.title" content={title} />
      {authors.map((author) => (
        <meta name={isData ? "DC.creator" : "so.author"} content={invertedName(author)} />
      ))}
      <meta name="DC.date" content={date} />
      <meta name="DC.publisher" content={publisher} />
      {doi && <meta name="DC.identifier" content={doiLink(doi)} />}
      <meta name="so.version" content={version} />
    </>
  );
}

/** Zotero splits a name at its comma, or else before its last word. So a name that is cited whole ends in a comma. */
function invertedName({ name, parts }: CitedAuthor): string {
  if (parts?.given === undefined) return `${name.replaceAll(",", "")},`;
  return `${[parts.family, parts.suffix].filter(Boolean).join(" ")}, ${parts.given}`;
}

interface SignpostsProps {
  readonly shown: ShownVersion;
  readonly citation: Citation;
  readonly downloads: readonly Download[];
  readonly base: string;
}

/** FAIR Signposting, in the page itself, because a static host sends no `Link` header. It allows only one licence. */
function Signposts({ shown, citation, downloads, base }: SignpostsProps): VNode {
  const citeAs = citedAddress(citation);
  const [licence, another] = licencesOf(shown.metadata.License);
  return (
    <>
      {citeAs && <link rel="cite-as" href={citeAs} />}
      <link rel="type" href={`https://schema.org/${SCHEMA_TYPES[citation.type]}`} />
      <link rel="type" href="https://schema.org/AboutPage" />
      {citation.authors.map(({ orcid }) => orcid && <link rel="author" href={orcid} />)}
      {licence?.url && another === undefined && <link rel="license" href={licence.url} />}
      <link rel="describedby" type="application/json" href={base + urlPath(packagePath(shown.name))} />
      {downloads.map(({ url, type }) => (
        <link rel="item" type={type} href={url} />
      ))}
    </>
  );
}

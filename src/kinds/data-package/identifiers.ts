/** The DOI and the ORCID iDs in `package.yml`. Its schema checks their form. */
import { unescape } from "node:querystring";
import type { Document } from "../../document/document.js";
import { finding, type Finding } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { isOrcid } from "../../text/orcid.js";
import { asDoi, asOrcid } from "./stated.js";
import { quote } from "../../text/wording.js";

export function* checkDigitFaults(settings: Document): Generator<Finding> {
  const authors = isRecord(settings.value) ? settings.value.Authors : undefined;
  if (!Array.isArray(authors)) return;
  for (const [at, author] of authors.entries()) {
    const written = isRecord(author) ? author.ORCID : undefined;
    const orcid = typeof written === "string" ? asOrcid(written) : undefined;
    if (orcid === undefined || isOrcid(orcid)) continue;
    yield finding(
      "schema",
      settings.locate(["Authors", at, "ORCID"]),
      `The ORCID iD ${quote(String(written))} has a typing error: its last digit does not fit the others.`,
      "Copy it from the author's page on orcid.org.",
    );
  }
}

/** The same fields, with identifiers in the one form that the index has for every kind. */
export function withUsualIdentifiers(fields: Record<string, unknown>): Record<string, unknown> {
  const { DOI, Authors } = fields;
  return {
    ...fields,
    ...(typeof DOI === "string" && { DOI: asDoi(unescaped(DOI)) ?? DOI }),
    ...(Array.isArray(Authors) && { Authors: Authors.map(withUsualOrcid) }),
  };
}

function withUsualOrcid(author: unknown): unknown {
  return isRecord(author) && typeof author.ORCID === "string"
    ? { ...author, ORCID: asOrcid(author.ORCID) ?? author.ORCID }
    : author;
}

/** In an address, some of a DOI's characters are percent-encoded. */
function unescaped(doi: string): string {
  return doi.startsWith("http") ? unescape(doi) : doi;
}

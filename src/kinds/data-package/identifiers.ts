/** The DOI and the ORCID iDs in `package.yml`. Its schema checks their form. */
import type { Document } from "../../document/document.js";
import { finding, type Finding } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { isOrcid, parseDoi, parseOrcid } from "../../text/identifiers.js";
import { quote } from "../../text/wording.js";

export function* checkDigitFaults(settings: Document): Generator<Finding> {
  const authors = isRecord(settings.value) ? settings.value.Authors : undefined;
  if (!Array.isArray(authors)) return;
  for (const [at, author] of authors.entries()) {
    const written = isRecord(author) ? author.ORCID : undefined;
    const orcid = typeof written === "string" ? parseOrcid(written) : undefined;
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
export function withNormalisedIdentifiers(fields: Record<string, unknown>): Record<string, unknown> {
  const { DOI, Issued, Authors } = fields;
  return {
    ...fields,
    ...(typeof DOI === "string" && { DOI: parseDoi(DOI) ?? DOI }),
    ...(typeof Issued === "number" && { Issued: String(Issued) }),
    ...(Array.isArray(Authors) && { Authors: Authors.map(withNormalisedOrcid) }),
  };
}

function withNormalisedOrcid(author: unknown): unknown {
  return isRecord(author) && typeof author.ORCID === "string"
    ? { ...author, ORCID: parseOrcid(author.ORCID) ?? author.ORCID }
    : author;
}

import { bibtex } from "./bibtex.js";
import { citedAddress, type Citation } from "./citation.js";

export const CITATION_FORMATS = { text, bibtex, csl };
export type CitationFormat = keyof typeof CITATION_FORMATS;

/** In APA's order, with names as their owners wrote them. With no authors, the title comes first. */
function text(citation: Citation): string {
  const { type, title, authors, hasMoreAuthors, version, date, publisher } = citation;
  const names = authors.map(({ name }) => name).join("; ") + (hasMoreAuthors ? " et al." : "");
  const work = `${title} (Version ${version}) [${type === "dataset" ? "Data set" : "Computer software"}]`;
  const year = `(${date.slice(0, 4)})`;
  const parts = authors.length === 0 ? [work, year, publisher] : [`${names} ${year}`, work, publisher];
  const sentences = parts.map((part) => (part === "" || part.endsWith(".") ? part : `${part}.`));
  return [...sentences, citedAddress(citation)].filter(Boolean).join(" ");
}

/** CSL-JSON is a list, even of one item. */
function csl({ key, type, title, authors, hasMoreAuthors, version, date, publisher, doi, url }: Citation): string {
  const names = authors.map(({ name, parts }) => parts ?? { literal: name });
  if (hasMoreAuthors) names.push({ literal: "et al." });
  const item = {
    id: key,
    type,
    title,
    author: names.length === 0 ? undefined : names,
    issued: { "date-parts": [date.split("-").map(Number)] },
    version,
    publisher,
    DOI: doi,
    URL: url,
  };
  return JSON.stringify([item], null, 2);
}

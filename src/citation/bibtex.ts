import type { Citation, CitedAuthor } from "./citation.js";

/** BibTeX counts even a brace that has a backslash before it, so braces are written as commands. */
const COMMANDS: Readonly<Record<string, string>> = {
  "\\": "textbackslash",
  "{": "textbraceleft",
  "}": "textbraceright",
  "~": "textasciitilde",
  "^": "textasciicircum",
  "<": "textless",
  ">": "textgreater",
  "|": "textbar",
  '"': "textquotedbl",
  "`": "textasciigrave",
};

/** The entry types are BibLaTeX's. Older styles treat them as `@misc`. */
export function bibtex(citation: Citation): string {
  const { type, key, title, authors, hasMoreAuthors, version, date, publisher, doi, url } = citation;
  const names = authors.map(nameOf);
  if (hasMoreAuthors) names.push("others");
  const fields = {
    author: names.join(" and "),
    // The second pair of braces keeps a style from changing the case.
    title: `{${asTex(title)}}`,
    year: date.slice(0, 4),
    date,
    version: asTex(version),
    // BibLaTeX reads this field as a list, and without braces would split it at an `and`.
    publisher: publisher && `{${asTex(publisher)}}`,
    doi: doi && asVerbatim(doi),
    url: url && asVerbatim(url),
  };
  const lines = Object.entries(fields).flatMap(([field, value]) => (value ? [`  ${field} = {${value}}`] : []));
  return `@${type}{${key},\n${lines.join(",\n")}\n}`;
}

function nameOf({ name, parts }: CitedAuthor): string {
  return parts === undefined ? `{${asTex(name)}}` : asTex(`${parts.family}, ${parts.given}`);
}

function asTex(text: string): string {
  return text
    .replace(/[\\{}~^<>|"`&%$#_]/g, (special) =>
      special in COMMANDS ? `{\\${COMMANDS[special] ?? ""}}` : `\\${special}`,
    )
    .replace(/([-'])(?=\1)/g, "$1{}");
}

/** A verbatim field has no escapes, so characters that would end it are percent-encoded. */
function asVerbatim(text: string): string {
  return text.replace(/[\\{}]/g, (special) => encodeURIComponent(special));
}

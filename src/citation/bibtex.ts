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
  const { type, key, title, authors, lastAuthor, version, date, publisher, doi, url } = citation;
  const names = authors.map(nameOf);
  if (lastAuthor !== undefined) names.push("others");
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
  if (parts === undefined) return `{${asTex(name)}}`;
  const { family, suffix, given } = parts;
  if (given === undefined) return `{${asTex([family, suffix].filter(Boolean).join(" "))}}`;
  return [family, suffix, given].flatMap((part) => (part === undefined ? [] : asNamePart(part))).join(", ");
}

/** BibTeX splits a name at a comma, and a list of names at `and`. */
function asNamePart(part: string): string {
  return asTex(part).replace(/,|(?<!\S)and(?!\S)/gi, "{$&}");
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

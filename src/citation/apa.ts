/** A reference in the style of the APA's 7th edition, as plain text. A test holds it to what citeproc writes. */
import { citedAddress, type Citation, type CitedAuthor } from "./citation.js";
import { isFamilyFirst } from "./names.js";

const MAX_LISTED_AUTHORS = 20;
const LABELS = { dataset: "Dataset", software: "Computer software" };

export function apa(citation: Citation): string {
  const sentences = partsOf(citation).map((part) => (part === "" || /[.?!]$/.test(part) ? part : `${part}.`));
  return [...sentences, citedAddress(citation)].filter(Boolean).join(" ");
}

/** With no authors, a dataset's title takes their place, and a script's publisher. */
function partsOf(citation: Citation): string[] {
  const { type, title, authors, version, date, publisher } = citation;
  const work = `${title} (Version ${version})`;
  const label = `[${LABELS[type]}]`;
  const year = `(${date.slice(0, 4)})`;
  if (authors.length > 0) return [authorList(citation), year, `${work} ${label}`, publisher];
  return type === "software" ? [publisher, year, `${work} ${label}`] : [work, year, label, publisher];
}

function authorList({ authors, lastAuthor }: Citation): string {
  const names = authors.concat(lastAuthor ?? []).map(nameOf);
  const last = names.pop() ?? "";
  if (names.length === 0) return last;
  if (names.length >= MAX_LISTED_AUTHORS) return `${names.slice(0, MAX_LISTED_AUTHORS - 1).join(", ")}, … ${last}`;
  const isPairWithGroup = names.length === 1 && authors.at(-1)?.parts === undefined;
  return `${names.join(", ")}${isPairWithGroup ? "" : ","} & ${last}`;
}

function nameOf({ name, parts }: CitedAuthor): string {
  if (parts === undefined) return name;
  const { family, given = "", suffix } = parts;
  if (isFamilyFirst(parts)) return family + given;
  return [family, initialsOf(given), suffix].filter(Boolean).join(", ");
}

/** `Jean-Paul` gives `J.-P.`, and `Xiao-ming` gives `X.`. Particles, and words in scripts without capitals, stay. */
function initialsOf(given: string): string {
  const words = given.split(/ |(?<=\.)(?=\p{L})/u).map((word) => {
    const initials = word.split("-").flatMap((part) => /^\p{Lu}\p{M}*/u.exec(part) ?? []);
    return initials.map((initial) => `${initial}.`).join("-") || word;
  });
  return words.join(" ");
}

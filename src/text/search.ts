import MiniSearch from "minisearch";

interface Searchable {
  readonly name: string;
  readonly summary: string;
  readonly tags: readonly string[];
  readonly authors: readonly string[];
  /** From `wordsOf`. */
  readonly words?: string;
}

const MAX_WORD_CHARACTERS = 2000;

/** Typo-tolerant search, the same on the site and the command line. An empty query finds everything. */
export function searchOver<T extends Searchable>(rows: readonly T[]): (query: string) => T[] {
  let index: MiniSearch | undefined;
  return (query) => {
    const wanted = query.trim().toLowerCase();
    if (wanted === "") return [...rows];
    index ??= build(rows);
    const hits = index.search(wanted, { ...MATCHING, combineWith: "AND" });
    const found = hits.flatMap(({ id }) => rows[Number(id)] ?? []);
    found.sort((a, b) => Number(b.name.toLowerCase() === wanted) - Number(a.name.toLowerCase() === wanted));
    return [...new Set([...found, ...describedBy(rows, index, termsOf(wanted))])];
  };
}

const MATCHING = { prefix: true, fuzzy, boost: { name: 4, tags: 2 } };

const normalised = (text: string): string => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
const termsOf = (text: string): string[] => normalised(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** A description's words, each once and after a space, up to a length that keeps the list of all packages small. */
export function wordsOf(description: string): string {
  const words = [...new Set(termsOf(description))].filter((word) => word.length > 1);
  return ` ${words.join(" ")}`.slice(0, MAX_WORD_CHARACTERS);
}

/** Descriptions are scanned for words that start with a term, since indexing them would take seconds in a large registry. */
function describedBy<T extends Searchable>(rows: readonly T[], index: MiniSearch, terms: readonly string[]): T[] {
  const isDescribed = ({ words = "" }: T, term: string): boolean => words.includes(` ${term}`);
  let left = [...rows.entries()].filter(([, row]) => terms.some((term) => isDescribed(row, term)));
  for (const term of terms) {
    if (left.every(([, row]) => isDescribed(row, term))) continue;
    const elsewhere = new Set(index.search(term, MATCHING).map(({ id }) => Number(id)));
    left = left.filter(([id, row]) => isDescribed(row, term) || elsewhere.has(id));
  }
  return left.map(([, row]) => row);
}

/** Two edits cover swapped letters, but would let a short word match almost anything. */
function fuzzy(term: string): number | false {
  if (term.length < 4 || /\d/.test(term)) return false;
  return term.length < 5 ? 1 : 2;
}

function build(rows: readonly Searchable[]): MiniSearch {
  const index = new MiniSearch({
    fields: ["name", "summary", "tags", "authors"],
    processTerm: normalised,
  });
  index.addAll(
    rows.map(({ name, summary, tags, authors }, id) => ({
      id,
      name,
      summary,
      tags: tags.join(" "),
      authors: authors.join(" "),
    })),
  );
  return index;
}

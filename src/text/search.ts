import MiniSearch from "minisearch";

export interface Searchable {
  readonly name: string;
  readonly summary: string;
  readonly tags: readonly string[];
  readonly authors: readonly string[];
}

/** Typo-tolerant search, the same on the site and the command line. An empty query finds everything. */
export function searchOver<T extends Searchable>(rows: readonly T[]): (query: string) => T[] {
  let index: MiniSearch | undefined;
  return (query) => {
    const wanted = query.trim().toLowerCase();
    if (wanted === "") return [...rows];
    index ??= build(rows);
    const hits = index.search(wanted, { prefix: true, fuzzy, combineWith: "AND", boost: { name: 4, tags: 2 } });
    const found = hits.flatMap(({ id }) => rows[Number(id)] ?? []);
    return found.sort((a, b) => Number(b.name.toLowerCase() === wanted) - Number(a.name.toLowerCase() === wanted));
  };
}

/** Two edits cover swapped letters, but would let a short word match almost anything. */
function fuzzy(term: string): number | false {
  if (term.length < 4 || /\d/.test(term)) return false;
  return term.length < 5 ? 1 : 2;
}

function build(rows: readonly Searchable[]): MiniSearch {
  const index = new MiniSearch({
    fields: ["name", "summary", "tags", "authors"],
    processTerm: (term) => term.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase(),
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

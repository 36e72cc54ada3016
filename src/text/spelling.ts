import { distance } from "fastest-levenshtein";

const letters = (word: string): string => word.toLowerCase().replace(/[\s_.-]/g, "");

/** Edits between two words, where case and separators are free and swapping two neighbours is one edit. */
export function typos(first: string, second: string): number {
  const a = letters(first);
  const b = letters(second);
  if (Math.abs(a.length - b.length) > 2) return Infinity;
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

function allowedTypos(word: string): number {
  if (word.length < 3) return 0;
  return word.length < 7 ? 1 : 2;
}

/** The candidate that `word` is most likely a misspelling of. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const edits = typos(word, candidate);
    if (edits > allowedTypos(candidate) || edits >= fewest) continue;
    best = candidate;
    fewest = edits;
  }
  return best;
}

/** A sentence to put before a hint, or nothing. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const match = nearest(word, candidates);
  return match === undefined ? "" : `Did you mean \`${match}\`? `;
}

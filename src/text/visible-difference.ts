/** Shows two texts that differ so that a reader can see where. */
import { shorten } from "./wording.js";

/** Characters kept before the first difference. */
const CONTEXT_LENGTH = 60;
/** With more differing Greek or Cyrillic letters than this, the text is another word and not a lookalike. */
const MAX_LOOKALIKES = 3;

/** What a text looks like on a page, roughly. */
export function appearance(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Gives white space and each character outside ASCII a form that can be told apart. */
export function spelledOut(text: string): string {
  const signs = new Map([
    [" ", "·"],
    ["\t", "→"],
    ["\n", "¶"],
  ]);
  const code = (character: string): string =>
    (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
  return text.replace(/[^!-~]/gu, (character) => signs.get(character) ?? `<U+${code(character)}>`);
}

/** Excerpts of about `length` characters that include the first difference, spelled out if it would be invisible. */
export function excerptsAtDifference(before: string, after: string, length: number): [before: string, after: string] {
  const first = firstDifference(before, after);
  const isLate = first > length - CONTEXT_LENGTH && Math.max(before.length, after.length) > length;
  const start = isLate ? before.slice(0, first - CONTEXT_LENGTH).replace(/[\ud800-\udbff]$/, "").length : 0;
  const excerpt = (text: string): string => (isLate ? "…" : "") + shorten(text.slice(start), length);
  const pair: [string, string] = [excerpt(before), excerpt(after)];
  // Only the text near the difference is compared: an insertion also changes where an excerpt is cut off.
  const nearby = (text: string): string => appearance(text.slice(start)).slice(0, first - start + CONTEXT_LENGTH / 2);
  const isHidden = nearby(before) === nearby(after) || differInLookalikes(...pair);
  if (!isHidden) return pair;
  const at = firstDifference(...pair);
  const spelt = (text: string): string => text.slice(0, at) + text.slice(at).replace(/^[^]{1,20}/u, spelledOut);
  return [spelt(pair[0]), spelt(pair[1])];
}

function firstDifference(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return /[\ud800-\udbff]/.test(a[at - 1] ?? "") ? at - 1 : at;
}

/** Whether they differ only in a few letters, of which one side is Greek or Cyrillic and so may look Latin. */
function differInLookalikes(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  const pairs = Array.from({ length: a.length }, (_, at) => a.charAt(at) + b.charAt(at)).filter(
    (pair) => pair[0] !== pair[1],
  );
  return (
    pairs.length <= MAX_LOOKALIKES &&
    pairs.every((pair) => /[\p{sc=Greek}\p{sc=Cyrillic}]/u.test(pair) && /[a-z]/i.test(pair))
  );
}

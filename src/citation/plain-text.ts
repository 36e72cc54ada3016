/** A user's text as it may be passed on to reference managers and search engines. */
import { shortenAtWord } from "../text/wording.js";

/** Control characters, lone surrogates and bidirectional controls. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;
/** A version after the `@`, as in `leaf@1.0.0.py`, is not an e-mail address. */
const EMAIL =
  /mailto:[^\s)>\]]*|[\p{L}\p{M}\p{N}.!#$%&'*+=?^_~"-]+@(?!\d+\.\d+\.\d)[\p{L}\p{N}-]+(\.[\p{L}\p{N}-]+)+/giu;
/** Text without these needs only its white space tidied. Most texts are so. */
const MAY_NEED_CLEANING = /[^\t\n -?A-~]|mailto:/i;
const EMPTY_BRACKETS = /<>|\(\)|\[\]/g;
/** Longer than any e-mail address. It bounds the time that `EMAIL` can take. */
const MAX_WORD_CHARACTERS = 500;

/** On one line, with no e-mail address, and of at most `length` characters. Empty for anything but text. */
export function plainText(text: unknown, length: number): string {
  if (typeof text !== "string") return "";
  if (text.length <= length && !MAY_NEED_CLEANING.test(text)) return text.trim().replace(/\s\s+|[\t\n]/g, " ");
  let kept = "";
  for (const [word] of text.matchAll(/\S+/g)) {
    const plain = plainWord(word);
    if (plain !== "") kept += kept === "" ? plain : ` ${plain}`;
    if (kept.length > length) break;
  }
  return shortenAtWord(kept, length);
}

/** Whether `plainText` leaves it unchanged. For identifiers and addresses, which cleaning would break. */
export function isPlain(text: string, length: number): boolean {
  return plainText(text, length) === text;
}

function plainWord(word: string): string {
  const printable = word.replace(UNPRINTABLE, "");
  if (!/@|mailto:/i.test(printable)) return printable;
  if (printable.length > MAX_WORD_CHARACTERS) return "…";
  const without = printable.replace(EMAIL, "");
  return without === printable ? printable : without.replace(EMPTY_BRACKETS, "").replace(/^\p{P}+$/u, "");
}

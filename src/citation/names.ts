export interface PersonalName {
  readonly family: string;
  readonly given: string;
}

const ORGANISATION =
  /\b(and|the|for|of|agency|association|bureau|cent(er|re)|college|committee|community|consortium|contributors|council|department|facility|foundation|gmbh|group|inc|initiative|institut[eo]?|lab|laboratory|library|ltd|ministry|museum|network|office|organi[sz]ation|project|service|society|survey|team)\b|universi/i;
const WORDS = /^[\p{L}\p{M}.'’ -]+$/u;
const MAX_WORDS = 5;

/**
 * The parts of a person's name, which citation styles need to sort and abbreviate it. `Family, Given` is taken as
 * written. Otherwise the family name is the last word, with particles such as `van der` before it. Gives nothing for
 * what does not look like a person's name, so that it is cited whole.
 */
export function personalName(name: string): PersonalName | undefined {
  const parts = name.split(",").map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => WORDS.test(part)) || ORGANISATION.test(name)) return undefined;
  const [family = "", given] = parts;
  if (given !== undefined) return { family, given };
  const words = name.split(" ");
  if (words.length < 2 || words.length > MAX_WORDS) return undefined;
  const particle = words.findIndex((word) => /^\p{Ll}/u.test(word));
  const start = particle > 0 ? particle : words.length - 1;
  return { family: words.slice(start).join(" "), given: words.slice(0, start).join(" ") };
}

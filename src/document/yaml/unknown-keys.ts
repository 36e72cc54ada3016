import { nearest } from "../../text/spelling.js";
import { series } from "../../text/wording.js";
import type { Shape } from "../shape.js";

/** The absent key that `text` stands for: a near miss, or a required key cut short, as `Name` is for `FullName`. */
export function misspelt(text: string, shape: Shape, taken: ReadonlySet<string>): string | undefined {
  const cutShort = shape.required.filter((key) => text.length > 3 && key.toLowerCase().endsWith(text.toLowerCase()));
  const free = shape.keys.filter((key) => !taken.has(key));
  return nearest(text, free) ?? (cutShort.length === 1 ? cutShort.find((key) => !taken.has(key)) : undefined);
}

/** For a key that is `misspelt` for no absent one. */
export function unknownKeyHint(text: string, shape: Shape): string {
  const given = nearest(text, shape.keys);
  if (given !== undefined) return `Did you mean \`${given}\`? That is given too, so keep one of the two.`;
  const keys = shape.keys.filter((key) => key !== "$schema");
  return `Remove it, or use one of ${series(keys, "or")}.`;
}

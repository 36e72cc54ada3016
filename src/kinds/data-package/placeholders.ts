/** What a tool leaves in a manifest where a text belongs. */

/** A template's variable that was never filled in, such as `${filename}`. */
const PLACEHOLDER = /\$\{[^{}]*\}/;

export function hasPlaceholder(text: string): boolean {
  return PLACEHOLDER.test(text);
}

export function isPlaceholder(text: string): boolean {
  return PLACEHOLDER.exec(text)?.[0] === text.trim();
}

/** The value, if it is text with no placeholder. */
export function filledIn(value: unknown): string | undefined {
  return typeof value === "string" && !hasPlaceholder(value) ? value : undefined;
}

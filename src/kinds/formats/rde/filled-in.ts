/** A value if it is text with no variable, such as `${filename}`, that RDE has yet to replace. */
export function filledIn(value: unknown): string | undefined {
  return typeof value === "string" && !/\$\{[^{}]*\}/.test(value) ? value : undefined;
}

import type { Place } from "../model/finding.js";

/** The path to a value: keys, and positions in lists. */
export type FieldPath = readonly (string | number)[];

/** Parsed YAML or JSON that still knows each value's position. */
export interface Document<T = unknown> {
  readonly syntax: "yaml" | "json";
  readonly value: T;
  /** The position of a value or its key. For an absent value, that of its nearest existing parent. */
  locate(path: FieldPath, part?: "key" | "value"): Place;
  /** Whether the field was written, but with no value. */
  isBlank(path: FieldPath): boolean;
}

/** Such as `Authors[0].Email`. */
export function fieldName(path: FieldPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "");
}

/** The value at `path` as a document of its own. */
export function partOf<T>(document: Document, path: FieldPath, value: T): Document<T> {
  return {
    syntax: document.syntax,
    value,
    locate: (inner, part) => document.locate([...path, ...inner], part),
    isBlank: (inner) => document.isBlank([...path, ...inner]),
  };
}

/** The same document with another value in the same places, such as one with its nulls removed. */
export function withValue<T>(document: Document, value: T): Document<T> {
  return partOf(document, [], value);
}

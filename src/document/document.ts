import type { Place } from "../model/finding.js";

/** The way to a value: keys, and positions in lists. */
export type FieldPath = readonly (string | number)[];

/** Parsed YAML or JSON that still knows where each value stands. */
export interface Document<T = unknown> {
  readonly syntax: "yaml" | "json";
  readonly value: T;
  /** Where the value, or its key, stands. For what is absent, the nearest thing that would hold it. */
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

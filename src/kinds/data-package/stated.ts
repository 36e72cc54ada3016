import type { Document, FieldPath } from "../../document/document.js";
import type { Stated } from "./data-kind.js";

/** A value with the place of `path` in a manifest. Nothing if the value is absent or empty. */
export function stated<T>(document: Document, path: FieldPath, value: T | undefined): Stated<T> | undefined {
  const isEmpty =
    value === undefined ||
    (typeof value === "string" && value.trim() === "") ||
    (Array.isArray(value) && value.length === 0);
  return isEmpty ? undefined : { value, place: document.locate(path) };
}

export function asAuthors(names: readonly string[] = []): { FullName: string }[] {
  return names.filter((name) => name.trim() !== "").map((FullName) => ({ FullName }));
}

export function asTags(words: readonly string[] = []): { Name: string }[] {
  return words.filter((word) => word.trim() !== "").map((word) => ({ Name: word.trim() }));
}

/** `License` is one text, as it has always been, so several licences stand in it side by side. */
export function asLicence(licences: readonly string[]): string {
  return [...new Set(licences.map((licence) => licence.trim()).filter(Boolean))].join("; ");
}

/** Reading JSON-LD as people write it, without a processor or a context: a value may be one or many, inline or linked. */
import type { Document, FieldPath } from "../document/document.js";
import { isRecord } from "../model/json-schema.js";
import type { Description } from "./data-kind.js";
import { asTags, stated } from "./stated.js";

export type Node = Readonly<Record<string, unknown>>;

/** A node, and the way to it in its document. */
export type Located = readonly [node: Node, path: FieldPath];

/** A property's values, each with its path. */
export function valuesOf(node: Node, property: string, path: FieldPath): [unknown, FieldPath][] {
  const value = node[property];
  if (Array.isArray(value)) return value.map((item, at) => [item, [...path, property, at]]);
  return value === undefined || value === null ? [] : [[value, [...path, property]]];
}

/** Whether a node has a type, under any prefix or as a URL. */
export function hasType(node: Node, ...types: string[]): boolean {
  return [node["@type"]]
    .flat()
    .some((type) => typeof type === "string" && types.includes(type.replace(/^.*[:/]/s, "")));
}

/** The id that a value refers to. */
export function idOf(value: unknown): string | undefined {
  const id = isRecord(value) ? value["@id"] : value;
  return typeof id === "string" ? id : undefined;
}

/** A value as text: the first of several, and a name, a language's text or an id for an object. */
export function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return textOf(value[0]);
  if (isRecord(value)) return textOf(value["@value"] ?? value.name ?? value.en ?? value["@id"]);
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}

/** What a schema.org Dataset at `path` says of itself. `resolve` follows a reference to its entity. */
export function describeDataset(
  document: Document,
  dataset: Node,
  path: FieldPath,
  resolve = (value: unknown): unknown => value,
): Description {
  const text = (property: string): ReturnType<typeof stated<string>> =>
    stated(document, [...path, property], textOf(dataset[property]));
  const byline = dataset.creator === undefined ? "author" : "creator";
  const authors = valuesOf(dataset, byline, path).flatMap(([value]) => {
    const person = resolve(value);
    const FullName = textOf(person);
    const Email = isRecord(person) ? textOf(person.email) : undefined;
    return FullName ? { FullName, ...(Email && { Email: Email.replace(/^mailto:/, "") }) } : [];
  });
  const keywords = valuesOf(dataset, "keywords", path).flatMap(([value]) => textOf(resolve(value))?.split(",") ?? []);
  return {
    nameIdea: text("name")?.value,
    version: text("version"),
    fields: {
      Summary: text("name"),
      Description: text("description"),
      Authors: stated(document, [...path, byline], authors),
      Tags: stated(document, [...path, "keywords"], asTags(keywords)),
      License: text("license"),
      DateCreated: text("dateCreated"),
    },
  };
}

/** Reads JSON-LD without a processor or a context. A value may be one or many, inline or linked. */
import type { FieldPath } from "../../../document/document.js";
import { isRecord } from "../../../model/json-schema.js";

export type Node = Readonly<Record<string, unknown>>;

/** A node, and its path in its document. */
export type Located = readonly [node: Node, path: FieldPath];

/** Follows a reference to its entity. Any other value is returned as it is. */
export type Resolve = (value: unknown) => unknown;

/** What may stand before a term of schema.org or Dublin Core. */
const PREFIXES = [
  "",
  "schema:",
  "sc:",
  "sdo:",
  "http://schema.org/",
  "https://schema.org/",
  "dct:",
  "dcterms:",
  "http://purl.org/dc/terms/",
];

/** The key under which a node has a property: its short name, a prefixed name or a URL. */
export function keyOf(node: Node, property: string): string {
  return PREFIXES.map((prefix) => prefix + property).find((key) => itemsOf(node[key], []).length > 0) ?? property;
}

/** A property's values, each with its path. */
export function valuesOf(node: Node, property: string, path: FieldPath): [unknown, FieldPath][] {
  const key = keyOf(node, property);
  return itemsOf(node[key], [...path, key]);
}

/** A property's values, for when their places do not matter. */
export function listOf(node: Node, property: string): unknown[] {
  return valuesOf(node, property, []).map(([value]) => value);
}

function itemsOf(value: unknown, path: FieldPath): [unknown, FieldPath][] {
  if (Array.isArray(value)) return value.flatMap((item, at) => itemsOf(item, [...path, at]));
  if (isRecord(value) && "@list" in value) return itemsOf(value["@list"], [...path, "@list"]);
  if (isRecord(value) && "@set" in value) return itemsOf(value["@set"], [...path, "@set"]);
  return value === undefined || value === null ? [] : [[value, path]];
}

/** Whether a node has a type, under any prefix or as a URL. */
export function hasType(node: Node, ...types: string[]): boolean {
  return [node["@type"]]
    .flat()
    .some((type) => typeof type === "string" && types.includes(type.replace(/^.*[:/#]/s, "")));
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

/** The text of a string, number, value object or language map. Nothing for an entity, a reference or a blank. */
export function literalOf(value: unknown): string | undefined {
  const literal = isRecord(value) ? (value["@value"] ?? inOneLanguage(value)) : value;
  if (typeof literal !== "string" && typeof literal !== "number") return undefined;
  return String(literal).trim() === "" ? undefined : String(literal);
}

const isEnglish = (language: unknown): boolean => typeof language === "string" && /^en(-|$)/i.test(language);

function inOneLanguage(map: Node): unknown {
  const languages = Object.keys(map);
  const isLanguageMap = languages.every((key) => key !== "id" && /^[a-z]{2}(-[a-z\d]+)*$/i.test(key));
  return isLanguageMap ? [map[languages.find(isEnglish) ?? languages[0] ?? ""]].flat()[0] : undefined;
}

/** The texts of a property, with those in English first. */
export function literalsOf(node: Node, property: string): string[] {
  const values = listOf(node, property);
  const english = values.filter((value) => isRecord(value) && isEnglish(value["@language"]));
  return [...new Set([...english, ...values])].flatMap((value) => literalOf(value) ?? []);
}

/** Whether a property has a value that is not blank. */
export function hasText(node: Node, property: string): boolean {
  return listOf(node, property).some((value) => textOf(value)?.trim());
}

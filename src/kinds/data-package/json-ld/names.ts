/** Tells real names from ids, URLs and placeholders. */
import { isRecord } from "../../../model/json-schema.js";
import { literalOf, literalsOf, type Node } from "./values.js";
import { hasPlaceholder } from "../placeholders.js";

/** Whether text is an id that means nothing outside its document. */
export const isLocalId = (text: string): boolean => /^(#\S*|_:\S*|\.\/\S*)$/.test(text);

function isName(text: string): boolean {
  return !hasPlaceholder(text) && !isLocalId(text) && !/^(https?:\/\/|urn:|mailto:|doi:)\S+$/i.test(text);
}

/** The texts of a property that can stand as names. */
export function namesOf(node: Node, property: string): string[] {
  return literalsOf(node, property)
    .map((text) => text.trim())
    .filter(isName);
}

/** The name in a text or an entity. An id does not count as one. */
export function nameOf(value: unknown): string | undefined {
  const text = literalOf(value)?.trim();
  if (text !== undefined) return isName(text) ? text : undefined;
  if (!isRecord(value)) return undefined;
  return namesOf(value, "name")[0] ?? namesOf(value, "legalName")[0] ?? namesOf(value, "alternateName")[0];
}

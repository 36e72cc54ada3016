import { isRecord } from "../../../model/json-schema.js";
import { parseDoi, parseOrcid } from "../../../text/identifiers.js";
import { webLink } from "../../../text/links.js";
import { idOf, listOf, literalOf, literalsOf, type Node, type Resolve } from "./values.js";

/** The texts that may identify a node. An identifier may be a PropertyValue. */
function identifiersOf(node: Node, resolve: Resolve): string[] {
  const values = ["identifier", "@id", "cite-as", "sameAs", "url"].flatMap((property) => listOf(node, property));
  return values.flatMap((value) => {
    const entity = resolve(value);
    const nested = isRecord(entity) ? [...literalsOf(entity, "value"), ...literalsOf(entity, "url")] : [];
    return [literalOf(value) ?? idOf(value) ?? "", ...nested];
  });
}

export function doiOf(node: Node, resolve: Resolve): string | undefined {
  return identifiersOf(node, resolve).map(parseDoi).find(Boolean);
}

export function orcidOf(node: Node, resolve: Resolve): string | undefined {
  return identifiersOf(node, resolve).map(parseOrcid).find(Boolean);
}

/** Where a node is on the web. */
export function urlOf(node: Node): string | undefined {
  return [...listOf(node, "url"), node].map((value) => literalOf(value) ?? idOf(value) ?? "").find(webLink);
}

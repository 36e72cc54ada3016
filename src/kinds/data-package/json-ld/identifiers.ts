import { isRecord } from "../../../model/json-schema.js";
import { webLink } from "../../../text/links.js";
import { idOf, listOf, literalOf, literalsOf, type Node, type Resolve } from "./values.js";

const DOI = /^(?:doi:\s*|(?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(10\.\d{4,9}\/\S+)$/i;
const ORCID = /^(?:orcid:\s*|(?:https?:\/\/)?(?:www\.)?orcid\.org\/)?((?:\d{4}-){3}\d{3}[\dX])\/?$/i;

/** Everything by which a node says that it is known. An identifier may be a PropertyValue. */
function identifiersOf(node: Node, resolve: Resolve): string[] {
  const values = ["identifier", "@id", "cite-as", "sameAs", "url"].flatMap((property) => listOf(node, property));
  return values.flatMap((value) => {
    const entity = resolve(value);
    const held = isRecord(entity) ? [...literalsOf(entity, "value"), ...literalsOf(entity, "url")] : [];
    return [literalOf(value) ?? idOf(value) ?? "", ...held].map((text) => text.trim());
  });
}

/** Bare, as in `10.1234/abc`. */
export function doiOf(node: Node, resolve: Resolve): string | undefined {
  return identifiersOf(node, resolve)
    .map((text) => DOI.exec(webLink(text) ? text.replace(/%2F/gi, "/").replace(/[?#].*/, "") : text)?.[1])
    .find(Boolean);
}

/** As a URL. */
export function orcidOf(node: Node, resolve: Resolve): string | undefined {
  const digits = identifiersOf(node, resolve)
    .map((text) => ORCID.exec(text)?.[1])
    .find(Boolean);
  return digits && `https://orcid.org/${digits.toUpperCase()}`;
}

/** Where a node is on the web. */
export function urlOf(node: Node): string | undefined {
  return [...listOf(node, "url"), node].map((value) => literalOf(value) ?? idOf(value) ?? "").find(webLink);
}

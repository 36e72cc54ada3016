import { isRecord } from "../../../model/json-schema.js";
import { webLink } from "../../../text/links.js";
import { shorten } from "../../../text/wording.js";
import { urlOf } from "./identifiers.js";
import { isLocalId } from "./names.js";
import { idOf, literalOf, literalsOf, type Resolve } from "./values.js";
import { hasPlaceholder } from "../placeholders.js";

const MAX_TERMS_CHARACTERS = 300;

/** A file name such as `LICENSE.txt` tells where the terms are, not what they are. */
const isInformative = (text: string): boolean =>
  !hasPlaceholder(text) && !isLocalId(text) && !/^licen[cs]e(\.\w+)?$/i.test(text);

/** A licence as text: the URL that refers to it, or else its name, address or terms. */
export function licenceOf(value: unknown, resolve: Resolve): string | undefined {
  const id = idOf(value) ?? "";
  const licence = resolve(value);
  const isReference = licence !== value;
  if (isReference && webLink(id)) return id;
  const candidates = isRecord(licence)
    ? [
        literalOf(licence),
        ...literalsOf(licence, "name"),
        urlOf(licence),
        ...literalsOf(licence, "identifier"),
        ...[...literalsOf(licence, "text"), ...literalsOf(licence, "description")].map(abridged),
        // An id with no entity may itself be the licence, as `CC-BY-4.0` is.
        isReference ? undefined : id,
      ]
    : [literalOf(licence)];
  return candidates.map((text) => text?.trim()).find((text) => text && isInformative(text));
}

/** Short terms are kept whole. Long ones are cut to the first paragraph, which is usually their title. */
function abridged(terms: string): string {
  const whole = terms.trim();
  const [first = ""] = whole.split(/\n\s*\n/);
  const kept = whole.length <= MAX_TERMS_CHARACTERS || first === whole ? whole : `${first} …`;
  return shorten(kept.replace(/\s+/g, " "), MAX_TERMS_CHARACTERS);
}

import deprecatedIds from "spdx-license-ids/deprecated.json" with { type: "json" };
import currentIds from "spdx-license-ids/index.json" with { type: "json" };
import { webLink } from "../text/links.js";
import { typos } from "../text/spelling.js";
import { compareText } from "../text/wording.js";
import { isPlain } from "./plain-text.js";

const MAX_ADDRESS_CHARACTERS = 300;
const MAX_LICENCES = 20;
const MAX_SIMILAR_IDS = 3;
const MIN_MISSPELT_CHARACTERS = 5;

/** SPDX identifiers match in any case, but the address of each one's page is case-sensitive. */
const SPDX_IDS = new Map([...currentIds, ...deprecatedIds].map((id) => [id.toLowerCase(), id]));

export interface StatedLicence {
  readonly name: string;
  /** Where its terms are, if it is a known SPDX identifier or itself an address. */
  readonly url: string | undefined;
}

/** Takes the field `License`, in which several licences are joined by `; `. */
export function licencesOf(stated: unknown): StatedLicence[] {
  if (typeof stated !== "string" || stated.trim() === "") return [];
  const names = stated.split("; ");
  // With this many parts, the field is one licence's text and not a list.
  if (names.length > MAX_LICENCES) return [{ name: stated, url: undefined }];
  return names.map((name) => ({ name, url: termsOf(name.trim()) }));
}

function termsOf(name: string): string | undefined {
  const id = SPDX_IDS.get(name.toLowerCase());
  if (id !== undefined) return `https://spdx.org/licenses/${id}.html`;
  return isPlain(name, MAX_ADDRESS_CHARACTERS) ? webLink(name) : undefined;
}

/** The SPDX identifiers that a name may have been meant as, the highest version first. */
export function similarIds(name: string): string[] {
  const written = essenceOf(name);
  const digits = (text: string): string => text.replace(/\D/g, "");
  const likenesses = [
    (id: string) => essenceOf(id) === written,
    (id: string) => essenceOf(id.replace(/-(only|or-later)$/, "")) === written,
    (id: string) => essenceOf(id.replace(/-[\d.]+(-only|-or-later)?$/, "")) === written,
    // Another number is another licence, and any two short identifiers are alike.
    (id: string) =>
      written.length >= MIN_MISSPELT_CHARACTERS &&
      digits(essenceOf(id)) === digits(written) &&
      typos(essenceOf(id), written) <= 1,
  ];
  const closest = likenesses.map((isLike) => currentIds.filter(isLike)).find((ids) => ids.length > 0) ?? [];
  return closest.sort(compareText).reverse().slice(0, MAX_SIMILAR_IDS);
}

/** What is left without case, punctuation, filler words and a version's `.0`. */
function essenceOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/\b(the|gnu|licen[cs]e|version|international)\b|v(?=\d)|\.0\b/g, "")
    .replace(/[^\p{L}\d]/gu, "");
}

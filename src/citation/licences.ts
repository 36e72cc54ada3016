import deprecatedIds from "spdx-license-ids/deprecated.json" with { type: "json" };
import currentIds from "spdx-license-ids/index.json" with { type: "json" };
import { webLink } from "../text/links.js";
import { isPlain } from "./plain-text.js";

const MAX_ADDRESS_CHARACTERS = 300;
const MAX_LICENCES = 20;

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

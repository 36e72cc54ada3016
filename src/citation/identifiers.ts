/** An older index may hold anything in these fields, so each takes `unknown` and gives only what is well formed. */
import { asDoi, asOrcid } from "../package-folder/stated.js";
import { isPlain } from "./plain-text.js";

const LONGEST_DOI = 300;

export function validDoi(stated: unknown): string | undefined {
  return typeof stated === "string" && isPlain(stated, LONGEST_DOI) ? asDoi(stated) : undefined;
}

/** A DOI may hold any character, `#` and `?` among them. */
export function doiLink(doi: string): string {
  return `https://doi.org/${doi.split("/").map(encodeURIComponent).join("/")}`;
}

/** The iD's address, if its check digit is right. */
export function validOrcid(stated: unknown): string | undefined {
  const orcid = typeof stated === "string" ? asOrcid(stated) : undefined;
  return orcid?.endsWith(checkDigit(orcid)) ? orcid : undefined;
}

/** ISO 7064 MOD 11-2, over the first 15 digits. */
function checkDigit(orcid: string): string {
  const digits = orcid.slice(0, -1).match(/\d/g) ?? [];
  const total = digits.reduce((sum, digit) => (sum + Number(digit)) * 2, 0);
  return "0123456789X".charAt((12 - (total % 11)) % 11);
}

/** An older index may hold anything in these fields, so each gives only what is well formed. */
import { isOrcid } from "../text/orcid.js";
import { isPlain } from "./plain-text.js";

const DOI = /^10\.\d{4,9}\/\S+$/;
const LONGEST_DOI = 300;

export function validDoi(stated: unknown): string | undefined {
  return typeof stated === "string" && DOI.test(stated) && isPlain(stated, LONGEST_DOI) ? stated : undefined;
}

/** A DOI may hold any character, `#` and `?` among them. */
export function doiLink(doi: string): string {
  return `https://doi.org/${doi.split("/").map(encodeURIComponent).join("/")}`;
}

export function validOrcid(author: object): string | undefined {
  const stated = "ORCID" in author ? author.ORCID : undefined;
  return typeof stated === "string" && isOrcid(stated) ? stated : undefined;
}

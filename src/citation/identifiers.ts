/** An older index may hold anything in these fields, so each gives only what is well formed. */
import { isOrcid, parseDoi } from "../text/identifiers.js";
import { isPlain } from "./plain-text.js";

const LONGEST_DOI = 300;

export function validDoi(stated: unknown): string | undefined {
  return typeof stated === "string" && parseDoi(stated) === stated && isPlain(stated, LONGEST_DOI) ? stated : undefined;
}

export function validOrcid(author: object): string | undefined {
  const stated = "ORCID" in author ? author.ORCID : undefined;
  return typeof stated === "string" && isOrcid(stated) ? stated : undefined;
}

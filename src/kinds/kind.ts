import type { Document } from "../document/document.js";
import type { Finding } from "../model/finding.js";
import type { Candidate } from "../model/release.js";

/** What a kind makes of one staged package. */
export interface Reading {
  readonly kind: string;
  readonly findings: Finding[];
  /** The metadata as far as it could be read, valid or not, with the place of each field. */
  readonly document?: Document<object>;
  /** Present if the metadata is valid. */
  readonly record?: Candidate["record"];
}

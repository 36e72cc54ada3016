import type { Edit } from "../../../model/finding.js";

/** AVPR has two parsers: AVPRIndex, in older releases of ARCExpect, and the codecs, in newer ones. */
export type MindedBy =
  | "both"
  | "AVPRIndex"
  | "codecs"
  /** Either parser, but only when it is given the whole file rather than the value of `PACKAGE_METADATA`. */
  | "whole file"
  /** It is read without harm, but not as everything else reads it. */
  | "neither";

/** A way of writing frontmatter that is read here as it was meant, and that AVPR refuses or misreads. */
export interface LooseForm {
  readonly offset: number;
  readonly mindedBy: MindedBy;
  readonly message: string;
  readonly hint: string;
  readonly edits?: readonly Edit[];
}

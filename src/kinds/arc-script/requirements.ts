import type { SourceText } from "../../document/source-text.js";
import { finding, type Finding } from "../../model/finding.js";
import { count } from "../../text/wording.js";

/** What a script needs from outside itself. */
export interface Requirements {
  readonly dependencies: string[];
  readonly requiresPython?: string;
  readonly findings: Finding[];
}

/** A script with more directives or imports to report than this is refused instead, which bounds the work and the output. */
export const MAX_DIRECTIVES = 1000;

export function tooManyDirectives(source: SourceText): Requirements {
  const message = `The script has more than the limit of ${count(MAX_DIRECTIVES, "directive")} or local imports.`;
  return {
    dependencies: [],
    findings: [finding("limit", { file: source.file }, message, "Remove those that it does not need.")],
  };
}

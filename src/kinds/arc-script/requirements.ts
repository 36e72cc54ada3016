import type { Finding } from "../../model/finding.js";

/** What a script needs from outside itself. */
export interface Requirements {
  readonly dependencies: string[];
  readonly requiresPython?: string;
  readonly findings: Finding[];
}

// Generated from schemas/report.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * What `accession check --format json` prints, and the Action's report file. Publishing adds fields of its own.
 */
export interface Report {
  /**
   * fail with any error, or with a warning in a strict check; warn with any warning; otherwise pass.
   */
  status: "pass" | "warn" | "fail";
  /**
   * How many packages were read.
   */
  checked: number;
  /**
   * The findings, by file and place.
   */
  findings: {
    /**
     * The rule's id.
     */
    rule: string;
    /**
     * How much it matters.
     */
    level: "error" | "warning" | "notice";
    /**
     * The path from the registry's root, with /.
     */
    file: string;
    /**
     * The line in that file, from 1, where there is a place.
     */
    line?: number;
    /**
     * The column in UTF-16 code units, from 1.
     */
    column?: number;
    /**
     * What was found, and what was expected.
     */
    message: string;
    /**
     * What to type or do.
     */
    hint: string;
  }[];
  /**
   * The releases that are ready to be published.
   */
  pending: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version.
     */
    version: string;
  }[];
}

export const validateReport: Validator<Report>;

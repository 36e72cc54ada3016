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
    /**
     * Lines that the hint says to paste.
     */
    paste?: string;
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
  /**
   * Everything that merging or publishing does, with what is permanent first. Absent if that is nothing.
   */
  effects?: {
    /**
     * What is done. workflow is a changed file in .github/, and file is any other outside the staging area.
     */
    action:
      | "erase"
      | "remove"
      | "release"
      | "workflow"
      | "setting"
      | "yank"
      | "unyank"
      | "deprecate"
      | "undeprecate"
      | "correct"
      | "uncorrect"
      | "move"
      | "file";
    /**
     * A name@version, a package's name, a setting or a path.
     */
    subject: string;
    /**
     * Whether it cannot be undone.
     */
    permanent: boolean;
    /**
     * A release's summary, or the reason that users are given.
     */
    text?: string;
    /**
     * The values that a correction, move or setting changes.
     */
    differences?: {
      /**
       * The field, file or entry.
       */
      subject: string;
      /**
       * Its old value. Empty if it had none.
       */
      before: string;
      /**
       * Its new value. Empty if it has none.
       */
      after: string;
    }[];
  }[];
  /**
   * The data releases among the pending ones. Absent if there is none.
   */
  datasets?: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version.
     */
    version: string;
    /**
     * As `accession cite` prints it, if it is published today.
     */
    citation: string;
    /**
     * false if it has no DOI, and the configuration no url.
     */
    hasAddress: boolean;
    /**
     * Its licence, if it has one.
     */
    licence?: string;
    /**
     * The file that gave License, and each stated field of the citation.
     */
    sources: {
      [k: string]: string;
    };
    /**
     * Its files.
     */
    files: {
      /**
       * The path in the package.
       */
      path: string;
      /**
       * In bytes.
       */
      size: number;
      /**
       * true if it is kept elsewhere.
       */
      remote?: boolean;
    }[];
    /**
     * The tables that were read.
     *
     * Items: A table's figures, as on its page.
     */
    tables: {
      /**
       * Its file in the package.
       */
      path: string;
      /**
       * Of a sheet, or of a table in a database.
       */
      name?: string;
      /**
       * How many rows it has.
       */
      rows: number;
      /**
       * false if it has at least so many rows.
       */
      isCounted: boolean;
      /**
       * How many columns it has.
       */
      width: number;
      /**
       * The first columns.
       */
      columns: {
        /**
         * Its name, or else # and its number.
         */
        name: string;
        /**
         * As declared, or else guessed from the rows read.
         */
        type?: string;
      }[];
      /**
       * How many rows were read for types and personal data.
       */
      rowsRead: number;
      /**
       * true if it is not certain which rows are data. Then none are counted.
       */
      inDoubt?: boolean;
    }[];
    /**
     * Files with a table's extension from which none was read.
     */
    unread: string[];
    /**
     * How it differs from the previous release, if there is one.
     */
    effect?: {
      /**
       * The version compared with.
       */
      previous: string;
      /**
       * The new files.
       */
      added: string[];
      /**
       * The files that are gone.
       */
      gone: string[];
      /**
       * The files whose bytes differ.
       */
      changed: string[];
      /**
       * The tables in those files.
       */
      tables: {
        /**
         * Absent if the table is new.
         */
        before?: {
          /**
           * Its file in the package.
           */
          path: string;
          /**
           * Of a sheet, or of a table in a database.
           */
          name?: string;
          /**
           * How many rows it has.
           */
          rows: number;
          /**
           * false if it has at least so many rows.
           */
          isCounted: boolean;
          /**
           * How many columns it has.
           */
          width: number;
          /**
           * The first columns.
           */
          columns: {
            /**
             * Its name, or else # and its number.
             */
            name: string;
            /**
             * As declared, or else guessed from the rows read.
             */
            type?: string;
          }[];
          /**
           * How many rows were read for types and personal data.
           */
          rowsRead: number;
          /**
           * true if it is not certain which rows are data. Then none are counted.
           */
          inDoubt?: boolean;
        };
        /**
         * Absent if the table is gone.
         */
        after?: {
          /**
           * Its file in the package.
           */
          path: string;
          /**
           * Of a sheet, or of a table in a database.
           */
          name?: string;
          /**
           * How many rows it has.
           */
          rows: number;
          /**
           * false if it has at least so many rows.
           */
          isCounted: boolean;
          /**
           * How many columns it has.
           */
          width: number;
          /**
           * The first columns.
           */
          columns: {
            /**
             * Its name, or else # and its number.
             */
            name: string;
            /**
             * As declared, or else guessed from the rows read.
             */
            type?: string;
          }[];
          /**
           * How many rows were read for types and personal data.
           */
          rowsRead: number;
          /**
           * true if it is not certain which rows are data. Then none are counted.
           */
          inDoubt?: boolean;
        };
        /**
         * The columns known to be new.
         */
        added: string[];
        /**
         * The columns known to be gone.
         */
        gone: string[];
        /**
         * The columns whose type differs.
         */
        retyped: {
          /**
           * The column.
           */
          name: string;
          /**
           * The old type.
           */
          before: string;
          /**
           * The new type.
           */
          after: string;
        }[];
      }[];
      /**
       * Those files whose tables were not read in one of the versions.
       */
      uncompared: string[];
    };
  }[];
  /**
   * Each run of an unpublished script on an ARC, or of a released one on a staged ARC. Absent if there was none.
   */
  trials?: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version.
     */
    version: string;
    /**
     * The ARC's folder, or null for the example ARC.
     */
    arc: string | null;
    /**
     * passed or failed is the script's verdict on the ARC; broken if it broke the contract for results or can never be installed; skipped if it could not be started here.
     */
    outcome: "passed" | "failed" | "broken" | "skipped";
    /**
     * false if what it depends on does not exist, or contradicts itself. Otherwise absent.
     */
    installable?: boolean;
    /**
     * The cases in its summary, if it kept the contract.
     */
    counts?: {
      /**
       * The critical cases.
       */
      critical: {
        /**
         * All cases.
         */
        total: number;
        /**
         * Those that passed.
         */
        passed: number;
        /**
         * Those that failed.
         */
        failed: number;
        /**
         * Those that could not be decided.
         */
        errored: number;
      };
      /**
       * The other cases.
       */
      nonCritical: {
        /**
         * All cases.
         */
        total: number;
        /**
         * Those that passed.
         */
        passed: number;
        /**
         * Those that failed.
         */
        failed: number;
        /**
         * Those that could not be decided.
         */
        errored: number;
      };
    };
    /**
     * The end of what it printed, if it broke the contract.
     */
    output?: string;
    /**
     * The run of the release before it on the same ARC, if there is one and the new script kept the contract.
     */
    previous?: {
      /**
       * That release's version.
       */
      version: string;
      /**
       * As for the new script. Also skipped if the index does not hold the published bytes.
       */
      outcome: "passed" | "failed" | "broken" | "skipped";
      /**
       * As for the new script.
       */
      installable?: boolean;
      /**
       * The names of the cases that differ, if that release kept the contract. A skipped case counts as absent.
       */
      cases?: {
        /**
         * Those that fail or error, and before passed or were absent.
         */
        newlyFailing: string[];
        /**
         * Those that pass, and before failed or errored.
         */
        newlyPassing: string[];
        /**
         * Those that only the new script has.
         */
        added: string[];
        /**
         * Those that only the release has.
         */
        gone: string[];
      };
    };
  }[];
}

export const validateReport: Validator<Report>;

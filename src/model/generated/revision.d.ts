// Generated from schemas/revision.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";
import type { Release } from "./release.js";

/**
 * index/rev-NNNNNN.json: what one run published. Only an erasure changes it.
 */
export interface Revision {
  /**
   * The index format.
   */
  format: 1;
  /**
   * The revision's number, counted from 1.
   */
  revision: number;
  /**
   * The SHA-256 of the previous revision file as it was first written; null in the first.
   */
  previous: string | null;
  /**
   * When it was made.
   */
  createdAt: string;
  /**
   * The commit that it was made from; null without git.
   */
  commit: string | null;
  /**
   * Only what changed.
   */
  changes: {
    /**
     * The releases added.
     */
    releases: Release[];
    /**
     * The releases yanked or restored.
     */
    yanks: {
      /**
       * The package.
       */
      name: string;
      /**
       * The version.
       */
      version: string;
      /**
       * Why; null takes a yank back.
       */
      reason: string | null;
    }[];
    /**
     * The packages deprecated or restored.
     */
    deprecations: {
      /**
       * The package.
       */
      name: string;
      /**
       * Why; null takes a deprecation back.
       */
      reason: string | null;
    }[];
    /**
     * The releases taken down for good. Absent if there are none.
     */
    removals?: {
      /**
       * The package.
       */
      name: string;
      /**
       * The version.
       */
      version: string;
      /**
       * Why.
       */
      reason: string;
    }[];
    /**
     * The releases whose description is corrected. Each entry replaces the release's whole earlier correction. Absent if there are none.
     */
    corrections?: {
      /**
       * The package.
       */
      name: string;
      /**
       * The version.
       */
      version: string;
      /**
       * Why; null, with no fields, withdraws a correction.
       */
      reason: string | null;
      /**
       * The fields that replace the published ones.
       */
      fields: {
        /**
         * The title.
         */
        Title?: string;
        /**
         * The corrected summary.
         */
        Summary?: string;
        /**
         * The corrected description.
         */
        Description?: string;
        /**
         * The whole corrected list of authors.
         */
        Authors?: {
          /**
           * The author's name.
           */
          FullName: string;
          /**
           * The author's e-mail address.
           */
          Email?: string;
          /**
           * The author's institution.
           */
          Affiliation?: string;
          /**
           * The institution's website.
           */
          AffiliationLink?: string;
        }[];
        /**
         * The whole corrected list of tags.
         */
        Tags?: {
          /**
           * The keyword.
           */
          Name: string;
          /**
           * The ontology that defines the term.
           */
          TermSourceREF?: string;
          /**
           * The term's identifier.
           */
          TermAccessionNumber?: string;
        }[];
        /**
         * The licence.
         */
        License?: string;
        /**
         * The DOI.
         */
        DOI?: string;
        /**
         * The date of first release.
         */
        Issued?: string | number;
      };
    }[];
    /**
     * The removed releases whose descriptions are taken out of earlier revisions. Absent if there are none.
     */
    erasures?: {
      /**
       * The package.
       */
      name: string;
      /**
       * The version.
       */
      version: string;
    }[];
    /**
     * The earlier revision files that the erasures change. Absent if there are none.
     */
    rewrites?: {
      /**
       * The revision's number.
       */
      revision: number;
      /**
       * The SHA-256 of its file before.
       */
      from: string;
      /**
       * The SHA-256 of its file afterwards.
       */
      to: string;
    }[];
    /**
     * The releases whose remote files have other addresses from now on. Absent if there are none.
     */
    moves?: {
      /**
       * The package.
       */
      name: string;
      /**
       * The version.
       */
      version: string;
      /**
       * Each remote file that is not where it was published; empty if none is.
       */
      files: {
        /**
         * The file's path in the package.
         */
        path: string;
        /**
         * Where it is, in the order in which to try.
         */
        urls: string[];
      }[];
    }[];
  };
  /**
   * Where the revision is signed, the RFC 7638 thumbprint of the key. It makes a removed signature detectable.
   */
  signedBy?: string;
}

export const validateRevision: Validator<Revision>;

// Generated from schemas/package-record.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";
import type { Release } from "./release.js";

/**
 * index/packages/<name>.json: all releases of one package.
 */
export interface PackageRecord {
  /**
   * 2 where a release has remote files, so that a client that would leave them out refuses this package. Otherwise 1.
   */
  format: 1 | 2;
  /**
   * The package's name.
   */
  name: string;
  /**
   * The highest version that is not yanked and has no suffix; null if there is none.
   */
  latest: string | null;
  /**
   * Why the package is deprecated; null if it is not.
   */
  deprecated: string | null;
  /**
   * Its releases, highest version first.
   */
  releases: (Release & {
    /**
     * Why the release is yanked; null if it is not.
     */
    yanked: string | null;
    /**
     * Present when the release was taken down. The entry is then a tombstone: it is yanked for the same reason, its files are gone, and it describes nothing.
     */
    removed?: {
      /**
       * Why.
       */
      reason: string;
      /**
       * The revision that recorded the removal.
       */
      revision: number;
      /**
       * The revision that erased the release, if one did.
       */
      erasedIn?: number;
      /**
       * When that was.
       */
      removedAt: string;
    };
    /**
     * Present once a remote file of the release was given another address.
     */
    moved?: {
      /**
       * The revision that last changed an address.
       */
      revision: number;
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
    };
  })[];
  /**
   * The newest correction of each release that has had one and is not removed. They stand apart from the releases, which clients compare with the signed revisions. Absent if there are none.
   */
  corrections?: {
    /**
     * The version.
     */
    version: string;
    /**
     * Why the description was corrected. It is public.
     */
    reason: string | null;
    /**
     * The fields that replace the release's own.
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
    /**
     * The revision that recorded it.
     */
    revision: number;
    /**
     * When that was.
     */
    correctedAt: string;
  }[];
  /**
   * The newest revision that erased any release of the registry, so that a cache knows when to drop old text. Absent if none did.
   */
  lastErasure?: number;
  /**
   * Every yank, removal, deprecation and reversal, oldest first, so that the state at any revision can be told.
   */
  history: {
    /**
     * The revision that recorded it.
     */
    revision: number;
    /**
     * The version yanked or removed; null for a deprecation.
     */
    version: string | null;
    /**
     * Why; null for a reversal.
     */
    reason: string | null;
  }[];
}

export const validatePackageRecord: Validator<PackageRecord>;

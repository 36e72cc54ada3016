// Generated from schemas/catalog.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * index/catalog.json: one short row a package, for search.
 */
export interface Catalog {
  /**
   * The index format.
   */
  format: 1;
  /**
   * The revision that the catalog was derived from.
   */
  revision: number;
  /**
   * The newest revision that erased any release of the registry, so that a cache knows when to drop old text. Absent if none did.
   */
  lastErasure?: number;
  /**
   * The packages, by name.
   */
  packages: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version that this row describes: the latest, or else the highest.
     */
    version: string;
    /**
     * The highest version that is not yanked and has no suffix; null if there is none.
     */
    latest: string | null;
    /**
     * The package's format.
     */
    kind: string;
    /**
     * A script's language.
     */
    language?: string;
    /**
     * The package in one sentence.
     */
    summary: string;
    /**
     * Its keywords.
     */
    tags: string[];
    /**
     * Its authors' names.
     */
    authors: string[];
    /**
     * When that version was published.
     */
    updatedAt: string;
    /**
     * Why the package is deprecated; null if it is not.
     */
    deprecated: string | null;
    /**
     * Staging folders of another name that hold releases of this package.
     */
    stagedAs?: string[];
    /**
     * Present when every release was removed: the reason for this version. The row only keeps the name taken.
     */
    removed?: string;
  }[];
}

export const validateCatalog: Validator<Catalog>;

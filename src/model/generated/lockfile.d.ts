// Generated from schemas/lockfile.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * .arc/accession.lock: the exact releases that an ARC's list resolved to, and how far the registry's history went.
 */
export interface Lockfile {
  /**
   * The lockfile's format.
   */
  format: 1;
  /**
   * The registry's URL or folder, used when no other is named. A relative folder starts from the ARC. It holds no credentials, and is never sent a token.
   */
  registry?: string;
  /**
   * The newest revision seen.
   */
  revision: number;
  /**
   * The SHA-256 of that revision's file; null for revision 0.
   */
  sha256: string | null;
  /**
   * The releases, in the list's order.
   */
  packages: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version or range that the list asked for.
     */
    requested: string;
    /**
     * The version that it resolved to.
     */
    version: string;
    /**
     * The revision that published it.
     */
    revision: number;
    /**
     * The SHA-256 of each file, by path.
     */
    files: {
      /**
       * A SHA-256 in lower-case hex.
       */
      [k: string]: string;
    };
  }[];
}

export const validateLockfile: Validator<Lockfile>;

// Generated from schemas/release.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";
import type { Metadata } from "./metadata.js";

/**
 * One published version of a package. It never changes and holds no host name of the registry.
 */
export interface Release {
  /**
   * The package's name.
   */
  name: string;
  /**
   * The version.
   */
  version: string;
  /**
   * The package's format, such as arc-script or data.
   */
  kind: string;
  /**
   * The revision that added the release.
   */
  revision: number;
  /**
   * When it was published.
   */
  publishedAt: string;
  /**
   * The package in one sentence.
   */
  summary: string;
  /**
   * The published files, ordered by path.
   */
  files: {
    /**
     * The file's path in the package.
     */
    path: string;
    /**
     * Its size in bytes.
     */
    size: number;
    /**
     * The SHA-256 of its bytes.
     */
    sha256: string;
    /**
     * Its place under index/.
     */
    stored: string;
  }[];
  /**
   * What the package says of itself.
   */
  metadata: Metadata;
  /**
   * A script's MD5 in upper-case hex, for old clients. Integrity rests on SHA-256.
   */
  contentHash?: string;
  /**
   * What a script needs from NuGet or PyPI, as it is written there.
   */
  dependencies?: string[];
  /**
   * The Python versions that a script accepts.
   */
  requiresPython?: string;
  /**
   * The name of the staging folder, where it differs from the package's name.
   */
  stagedAs?: string;
  /**
   * Present when the release was imported or mirrored from another registry.
   */
  imported?: {
    /**
     * Whether the staging area held it at that time.
     */
    staged: boolean;
    /**
     * The address of the registry that it was mirrored from. An import has none.
     */
    from?: string;
    /**
     * The SHA-256 of its text with LF line ends, by which its staged file is recognised.
     */
    textSha256: string;
  };
  /**
   * The path of a data package's README.
   */
  readme?: string;
  /**
   * The tables in a data package.
   */
  tables?: {
    /**
     * The file that holds or describes the table.
     */
    path: string;
    /**
     * Its name, where a file has several.
     */
    name?: string;
    /**
     * Its columns.
     */
    columns: {
      /**
       * The column's name.
       */
      name: string;
      /**
       * Its type, where that is known.
       */
      type?: string;
    }[];
  }[];
  /**
   * A data package's files that are kept elsewhere, ordered by path.
   */
  remoteFiles?: {
    /**
     * The file's path in the package.
     */
    path: string;
    /**
     * Its size in bytes.
     */
    size: number;
    /**
     * The SHA-256 of its bytes.
     */
    sha256: string;
    /**
     * Where it is, in the order in which to try.
     */
    urls: string[];
  }[];
}

export const validateRelease: Validator<Release>;

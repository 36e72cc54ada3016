// Generated from schemas/datapm.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A DataPM package file, *.datapm.json. What later versions also require is checked by the version in $schema.
 */
export interface Datapm {
  /**
   * The address of DataPM's schema, whose version selects the rules. Never fetched.
   */
  $schema?: string;
  /**
   * The package's id.
   */
  packageSlug: string;
  /**
   * A short title.
   */
  displayName: string;
  /**
   * The package's version.
   */
  version: string;
  /**
   * What the data is.
   */
  description: string;
  /**
   * When this file last changed.
   */
  updatedDate: string;
  /**
   * Whether this is the publisher's own file.
   */
  canonical?: boolean;
  /**
   * The publisher's e-mail address.
   */
  contactEmail?: string;
  /**
   * Who made it, in early files.
   */
  contributors?: {
    /**
     * The contributor's name.
     */
    name?: string;
    /**
     * Their e-mail address.
     */
    emailAddress?: string;
  }[];
  /**
   * The README's path.
   */
  readmeFile?: string;
  /**
   * The README itself.
   */
  readmeMarkdown?: string;
  /**
   * The licence's path.
   */
  licenseFile?: string;
  /**
   * The licence itself.
   */
  licenseMarkdown?: string;
  /**
   * One draft 7 JSON Schema for each table.
   */
  schemas: {
    /**
     * The table's name.
     */
    title?: string;
    /**
     * Its columns.
     */
    properties: {
      [k: string]: {
        /**
         * The column's name.
         */
        title?: string;
        /**
         * Its JSON Schema type, in early files.
         */
        type?: string | string[];
        /**
         * Its types with their statistics, in recent files.
         */
        types?: {
          [k: string]: unknown;
        };
      };
    };
  }[];
  /**
   * Where the data is fetched from.
   */
  sources?: {
    /**
     * The connector.
     */
    type: string;
  }[];
  /**
   * Where it is published.
   */
  registries?: {
    /**
     * The registry's address.
     */
    url: string;
    /**
     * The catalog there.
     */
    catalogSlug: string;
  }[];
}

export const validateDatapm: Validator<Datapm>;

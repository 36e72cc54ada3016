// Generated from schemas/refpack.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A RefPack's data.meta.json. Keys that start with x- are free.
 */
export interface Refpack {
  /**
   * A schema's address, for editors.
   */
  $schema?: string;
  /**
   * The pack's id, with an optional organisation before a slash.
   */
  id: string;
  /**
   * The pack's version.
   */
  version: string;
  /**
   * A short title.
   */
  title: string;
  /**
   * When the pack was made.
   */
  createdUtc: string;
  /**
   * What the data is.
   */
  description?: string;
  /**
   * The authors' names.
   */
  authors?: string[];
  /**
   * The licence.
   */
  license?: string;
  /**
   * Keywords.
   */
  tags?: string[];
  /**
   * The field that identifies a row.
   */
  idField?: string;
  /**
   * The field that names a row.
   */
  nameField?: string;
  /**
   * This interface was referenced by `Refpack`'s JSON-Schema definition
   * via the `patternProperty` "^x-".
   */
  [k: string]: unknown;
}

export const validateRefpack: Validator<Refpack>;

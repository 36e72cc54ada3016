// Generated from schemas/biobrick.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A brick's BIOBRICK.yaml.
 */
export interface Biobrick {
  /**
   * The brick's name.
   */
  brick: string;
  /**
   * Its version.
   */
  version?: string;
  /**
   * What the brick holds.
   */
  description: string;
  /**
   * The files, by their path below brick/.
   */
  assets: {
    [k: string]: {
      /**
       * What the file holds.
       */
      description: string;
      /**
       * For Parquet, a list of columns; for SQLite, its CREATE TABLE statements. Written as a text block.
       */
      schema: string;
    };
  };
}

export const validateBiobrick: Validator<Biobrick>;

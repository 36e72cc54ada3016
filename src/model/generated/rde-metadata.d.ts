// Generated from schemas/rde-metadata.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * RDE's metadata.json.
 */
export interface RdeMetadata {
  /**
   * Values that hold for the whole data.
   */
  constant: {
    [k: string]: {
      /**
       * The value. A text is at most 1,024 bytes.
       */
      value: unknown;
      /**
       * Its unit.
       */
      unit?: string;
    };
  };
  /**
   * Values for each measurement.
   *
   * Items: Values by key.
   */
  variable: {
    [k: string]: {
      /**
       * The value. A text is at most 1,024 bytes.
       */
      value: unknown;
      /**
       * Its unit.
       */
      unit?: string;
    };
  }[];
}

export const validateRdeMetadata: Validator<RdeMetadata>;

// Generated from schemas/rde-definitions.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * RDE's metadata-def.json: what each key of metadata.json means.
 */
export interface RdeDefinitions {
  [k: string]: {
    /**
     * The key's name.
     */
    name: {
      /**
       * In Japanese.
       */
      ja: string;
      /**
       * In English.
       */
      en: string;
    };
    /**
     * Its value's form.
     */
    schema: {
      /**
       * The value's type.
       */
      type: string;
    };
    /**
     * Its unit.
     */
    unit?: string;
    /**
     * Set if it repeats for each measurement.
     */
    variable?: number | boolean;
  };
}

export const validateRdeDefinitions: Validator<RdeDefinitions>;

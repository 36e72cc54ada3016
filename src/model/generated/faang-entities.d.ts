// Generated from schemas/faang-entities.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * Entities that a FAANG rule set is applied to, once their nulls are removed.
 */
export type FaangEntities = {
  /**
   * The entity's id.
   */
  id: string | number;
  /**
   * Its attributes.
   */
  attributes: {
    /**
     * The attribute's name.
     */
    name: string;
    /**
     * Its value.
     */
    value?: string | number | boolean;
    /**
     * Its unit, or a date's format.
     */
    units?: string;
  }[];
}[];

export const validateFaangEntities: Validator<FaangEntities>;

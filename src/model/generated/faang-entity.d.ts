// Generated from schemas/faang-entity.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * An entity that a FAANG rule set is applied to, once its nulls are removed.
 */
export interface FaangEntity {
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
    /**
     * The id of its ontology term.
     */
    id?: string | number;
    /**
     * The address of its ontology term.
     */
    uri?: string;
  }[];
}

export const validateFaangEntity: Validator<FaangEntity>;

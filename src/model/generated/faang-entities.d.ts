// Generated from schemas/faang-entities.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";
import type { FaangEntity } from "./faang-entity.js";

/**
 * Entities that a FAANG rule set is applied to, once their nulls are removed.
 */
export type FaangEntities = FaangEntity[];

export const validateFaangEntities: Validator<FaangEntities>;

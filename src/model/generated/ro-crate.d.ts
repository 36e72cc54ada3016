// Generated from schemas/ro-crate.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * The outline of an RO-Crate's metadata file. What the entities must say of each other is checked in code.
 */
export interface RoCrate {
  /**
   * The JSON-LD context. Never fetched.
   */
  "@context":
    | string
    | unknown[]
    | {
        [k: string]: unknown;
      };
  /**
   * Every entity, in one flat list.
   */
  "@graph": {
    /**
     * The entity's path, URL or local id.
     */
    "@id": string;
    /**
     * Its types.
     */
    "@type": string | string[];
    [k: string]: unknown;
  }[];
}

export const validateRoCrate: Validator<RoCrate>;

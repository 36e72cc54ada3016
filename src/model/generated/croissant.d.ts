// Generated from schemas/croissant.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * The outline of a Croissant dataset. References and files are checked in code.
 */
export interface Croissant {
  /**
   * The root's type.
   */
  "@type": string | string[];
  /**
   * The dataset's name, or its names by language.
   */
  name:
    | string
    | {
        [k: string]: string;
      };
  /**
   * Its FileObjects and FileSets.
   */
  distribution?:
    | {
        [k: string]: unknown;
      }[]
    | {
        [k: string]: unknown;
      };
  /**
   * Its tables.
   */
  recordSet?:
    | {
        [k: string]: unknown;
      }[]
    | {
        [k: string]: unknown;
      };
  [k: string]: unknown;
}

export const validateCroissant: Validator<Croissant>;

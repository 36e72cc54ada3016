// Generated from schemas/validation-packages.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * An ARC's .arc/validation_packages.yml: the packages that it is validated against.
 */
export interface ValidationPackages {
  /**
   * Marks the newer form of this file. Never fetched.
   */
  $schema?: string;
  /**
   * The version of the ARC specification that the ARC follows.
   */
  arc_specification?: string;
  /**
   * The older name of arc_specification.
   */
  specification?: string;
  /**
   * The packages, each at most once.
   */
  validation_packages?: {
    /**
     * The package's name.
     */
    name: string;
    /**
     * The version. Without it, the latest is used.
     */
    version?: string;
    /**
     * Whether a later stable patch or minor version may be used instead.
     */
    roll_forward?: "disable" | "latest_patch" | "latest_minor";
    /**
     * Values for the package's declared inputs, by id.
     */
    inputs?: {
      [k: string]: string | number | boolean | null;
    };
  }[];
}

export const validateValidationPackages: Validator<ValidationPackages>;

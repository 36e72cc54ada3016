// Generated from schemas/head.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * index/head.json: names the newest revision.
 */
export interface Head {
  /**
   * The index format.
   */
  format: 1;
  /**
   * The newest revision's number; 0 while the registry holds only previews.
   */
  revision: number;
  /**
   * The SHA-256 of that revision's file; null for revision 0.
   */
  sha256: string | null;
}

export const validateHead: Validator<Head>;

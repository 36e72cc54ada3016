// Generated from schemas/refpack-changelog.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A RefPack's data.changelog.json.
 */
export type RefpackChangelog = {
  /**
   * The version.
   */
  version: string;
  /**
   * When it was made.
   */
  date: string;
  /**
   * What changed.
   */
  description: string;
}[];

export const validateRefpackChangelog: Validator<RefpackChangelog>;

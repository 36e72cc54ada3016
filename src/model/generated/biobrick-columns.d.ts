// Generated from schemas/biobrick-columns.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * The schema text of a brick's Parquet asset.
 */
export type BiobrickColumns = {
  /**
   * The column's name.
   */
  column_name: string;
  /**
   * Its logical type.
   */
  logical: string;
  /**
   * Its Parquet type.
   */
  physical: string;
}[];

export const validateBiobrickColumns: Validator<BiobrickColumns>;

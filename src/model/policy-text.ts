import type { JsonSchema } from "./json-schema.js";
import type { Level } from "./rule.js";

/** A policy as JSON, from which it can be compiled again. */
export interface PolicyText {
  readonly schema: JsonSchema;
  readonly when?: JsonSchema;
  readonly level: Level;
  readonly message?: string;
}

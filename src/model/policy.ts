import type { JsonSchema, Validator } from "./json-schema.js";
import type { Level } from "./rule.js";

/** One of a registry's own rules: a JSON Schema for the metadata of the packages that `when` picks. */
export interface Policy {
  readonly schema: Validator<unknown>;
  readonly when: Validator<unknown> | undefined;
  readonly level: Level;
  readonly message: string | undefined;
}

export function declaredFields(policies: readonly Policy[]): JsonSchema[] {
  return policies.map(({ schema }) => schema.schema);
}

export interface PolicyRequest {
  readonly url: string;
  readonly sha256?: string;
  /** For how many seconds a cached copy is good without asking. */
  readonly maxAge?: number;
}

/** Gets a remote configuration or schema. `bytes` is absent only if fetching it was not allowed. */
export type FetchPolicy = (request: PolicyRequest) => Promise<{ readonly bytes?: Buffer; readonly warning?: string }>;

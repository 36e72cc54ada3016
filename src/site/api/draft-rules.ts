import type { Settings } from "../../model/generated/settings.js";
import type { JsonSchema, Validator } from "../../model/json-schema.js";
import type { Level } from "../../model/rule.js";
import type { RegistryContent } from "../../store/published.js";

/** Where the site serves its `DraftRules`. */
export const DRAFT_RULES = "submit/rules.json";

/** The part of a registry's configuration that the submit page needs to check a script, with `extends` resolved. */
export interface DraftRules {
  readonly staging: string;
  readonly revision: number;
  readonly rules: Settings["rules"];
  readonly policies: readonly PolicyText[];
}

/** A policy as JSON, from which it can be compiled again. */
interface PolicyText {
  readonly schema: JsonSchema;
  readonly when?: JsonSchema;
  readonly level: Level;
  readonly message?: string;
}

/** Owners, keys and `extends` addresses are not needed to check a draft, so they stay off the site. */
export function draftRules({ settings, policies, chain }: RegistryContent, staging: string): DraftRules {
  const texts = policies.map(({ schema, when, level, message }) => ({
    schema: asWritten(schema),
    when: when && asWritten(when),
    level,
    message,
  }));
  return { staging, revision: chain.revisions.length, rules: settings.rules, policies: texts };
}

function asWritten({ schema, dialect }: Validator<unknown>): JsonSchema {
  return { $schema: dialect, ...schema };
}

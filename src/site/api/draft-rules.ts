import type { DraftRules } from "../../model/draft.js";
import type { JsonSchema, Validator } from "../../model/json-schema.js";
import type { RegistryContent } from "../../store/published.js";

/** Owners, keys and the addresses of what is extended judge no draft, and so stay off the site. */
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

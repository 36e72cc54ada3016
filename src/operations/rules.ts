import { UsageError } from "../model/errors.js";
import type { Rule } from "../model/rule.js";
import { noSuchRule, RULES } from "../rules/rules.js";

/** Every rule, or only the one with this id. */
export function listRules(id?: string): Rule[] {
  if (id === undefined) return [...RULES.values()];
  const rule = RULES.get(id);
  if (rule !== undefined) return [rule];
  const { message, hint } = noSuchRule(id);
  throw new UsageError(message, hint);
}

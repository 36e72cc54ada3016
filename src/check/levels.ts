import { SEVERITY, type Finding } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { RULES } from "../model/rules.js";

/**
 * Gives findings the levels that a registry has chosen. A finding that was raised above its rule's default, such as a
 * near-miss key, marks something ambiguous, and is never lowered.
 */
export function applyLevels(findings: readonly Finding[], { rules = {} }: Settings): Finding[] {
  return findings.flatMap((finding) => {
    const chosen = rules[finding.rule];
    const rule = RULES[finding.rule];
    if (chosen === undefined || chosen === rule.level || rule.fixed || SEVERITY[finding.level] > SEVERITY[rule.level])
      return finding;
    return chosen === "off" ? [] : { ...finding, level: chosen };
  });
}

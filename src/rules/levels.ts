import { SEVERITY, type Finding } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { RULES } from "./rules.js";

/** Gives findings the levels that a registry has chosen. */
export function applyLevels(findings: readonly Finding[], { rules = {} }: Settings): Finding[] {
  return findings.flatMap((finding) => {
    const chosen = rules[finding.rule];
    const rule = RULES.get(finding.rule);
    if (chosen === undefined || rule === undefined || rule.fixed || chosen === rule.level) return finding;
    // A finding that was raised above its rule's level, such as a near-miss key, marks something ambiguous.
    if (SEVERITY[finding.level] > SEVERITY[rule.level]) return finding;
    return chosen === "off" ? [] : { ...finding, level: chosen };
  });
}

/** The rules' documentation, made from their definitions. */
import type { Rule } from "../model/rule.js";
import { json } from "./json.js";

const levelOf = ({ level, fixed }: Rule): string => (fixed ? `${level}, which cannot be changed` : level);

export function rulesText(rules: readonly Rule[]): string {
  return rules
    .map(
      (rule) =>
        `${rule.id}\n  Level:  ${levelOf(rule)}\n  Checks: ${rule.checks}\n  Why:    ${rule.why}\n  Fix:    ${rule.fix}\n`,
    )
    .join("\n");
}

/** The text of docs/rules.md. */
export function rulesMarkdown(rules: readonly Rule[]): string {
  const sections = rules.map(
    (rule) =>
      `## ${rule.id}\n\n${rule.checks}\n\n- **Default level:** ${levelOf(rule)}.\n- **Why:** ${rule.why}\n- **Fix:** ${rule.fix}\n`,
  );
  return `<!-- Generated from src/rules/ and src/model/rule.ts by \`npm run docs\`. -->

# Rules

Each finding names one of these rules, and \`accession rules <id>\` prints the same text. A registry can change a level
under \`rules:\` in its [configuration](configuration.md), except where the index's safety rests on the rule.

${sections.join("\n")}`;
}

export function rulesJson(rules: readonly Rule[]): string {
  return json(rules.map(({ id, fixed = false, ...explanation }) => ({ id, fixed, ...explanation })));
}

/** The rules' documentation, made from their definitions. */
import type { Rule } from "../model/rules.js";

type Entries = readonly (readonly [id: string, rule: Rule])[];

const levelOf = ({ level, fixed }: Rule): string => (fixed ? `${level}, which cannot be changed` : level);

export function rulesText(rules: Entries): string {
  return rules
    .map(
      ([id, rule]) =>
        `${id}\n  Level:  ${levelOf(rule)}\n  Checks: ${rule.checks}\n  Why:    ${rule.why}\n  Fix:    ${rule.fix}\n`,
    )
    .join("\n");
}

/** The text of docs/rules.md. */
export function rulesMarkdown(rules: Entries): string {
  const sections = rules.map(
    ([id, rule]) =>
      `## ${id}\n\n${rule.checks}\n\n- **Default level:** ${levelOf(rule)}.\n- **Why:** ${rule.why}\n- **Fix:** ${rule.fix}\n`,
  );
  return `<!-- Generated from src/model/rules.ts by \`npm run docs\`. -->

# Rules

Each finding names one of these rules, and \`accession rules <id>\` prints the same text. A registry can change a level
under \`rules:\` in its [configuration](configuration.md), except where the index's safety rests on the rule.

${sections.join("\n")}`;
}

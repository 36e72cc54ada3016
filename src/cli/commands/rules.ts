import { UsageError } from "../../model/errors.js";
import { RULES } from "../../model/rules.js";
import { json } from "../../report/json.js";
import { rulesMarkdown, rulesText } from "../../report/rules.js";
import { didYouMean } from "../../text/spelling.js";
import { quote } from "../../text/wording.js";
import type { Terminal } from "../terminal.js";

export function rulesCommand(
  terminal: Terminal,
  { format }: { readonly format: string },
  [wanted]: string[],
): Promise<number> {
  const rules = Object.entries(RULES).filter(([id]) => id === (wanted ?? id));
  if (wanted !== undefined && rules.length === 0)
    throw new UsageError(
      `There is no rule ${quote(wanted)}.`,
      `${didYouMean(wanted, Object.keys(RULES))}\`accession rules\` lists them all.`,
    );
  const data = rules.map(([id, rule]) => ({ id, fixed: false, ...rule }));
  terminal.print(format === "json" ? json(data) : format === "markdown" ? rulesMarkdown(rules) : rulesText(rules));
  return Promise.resolve(0);
}

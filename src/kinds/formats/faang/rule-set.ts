import type { FaangRules } from "../../../model/generated/faang-rules.js";
import { quote, series, shorten } from "../../../text/wording.js";

export type Group = FaangRules["rule_groups"][number];
export type Rule = Group["rules"][number];
export type Condition = Group["condition"];

export function choices(values: readonly unknown[]): string {
  const quoted = values.map((value) => quote(String(value)));
  return shorten(series(quoted, "or"), 300);
}

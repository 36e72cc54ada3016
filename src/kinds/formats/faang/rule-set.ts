import type { FaangRules } from "../../../model/generated/faang-rules.js";
import { quote, series, shorten } from "../../../text/wording.js";
import { isDecimal, isPartialDate } from "../../../text/literals.js";
import type { Attribute } from "./entity.js";

export type Group = FaangRules["rule_groups"][number];
export type Rule = Group["rules"][number];
export type Condition = Group["condition"];

export function choices(values: readonly unknown[]): string {
  const quoted = values.map((value) => quote(String(value)));
  return shorten(series(quoted, "or"), 300);
}

const DATE_FORMATS = ["YYYY", "YYYY-MM", "YYYY-MM-DD"];

/** For each type that can be checked offline: a function that returns what was expected, or nothing for a valid value. */
export const EXPECTATIONS: Partial<Record<Rule["type"], (attribute: Attribute, rule: Rule) => string | undefined>> = {
  text: () => undefined,
  number: ({ value }) => (isDecimal(value) ? undefined : "a number with a decimal point"),
  enum: ({ value }, { valid_values: values = [] }) =>
    values.map(String).includes(value) ? undefined : choices(values),
  uri_value: ({ value }) => (isAddress(value) ? undefined : "one http, https, ftp or mailto address"),
  subid: ({ value }) => (/^GSB-\d/.test(value) ? undefined : 'a submission id, such as "GSB-12"'),
  date({ value, units = "" }) {
    if (!DATE_FORMATS.includes(units)) return `a date whose units are ${choices(DATE_FORMATS)}`;
    return value.length === units.length && isPartialDate(value) ? undefined : `a date as ${units}`;
  },
};

/** An address that starts with a domain name may leave out its scheme. */
function isAddress(value: string): boolean {
  if (/\s|[;,](https?|ftp):\/\//i.test(value)) return false;
  if (/^((https?|ftp):\/\/|mailto:)./i.test(value)) return URL.canParse(value);
  const completed = `http://${value}`;
  return /^\w/.test(value) && URL.canParse(completed) && /\w\.[a-z]{2,}$/.test(new URL(completed).hostname);
}

/** Applies a rule set to one entity. */
import type { FaangRules } from "../../model/generated/faang-rules.js";
import type { Level } from "../../model/rule.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { isPartialDate } from "../../text/dates.js";
import { isDecimal } from "../../text/numeral.js";
import { didYouMean } from "../../text/spelling.js";
import { quote, series, shorten } from "../../text/wording.js";
import type { Attribute, Entity } from "./entities.js";

export type Group = FaangRules["rule_groups"][number];
type Rule = Group["rules"][number];
type Need = NonNullable<Rule["mandatory"]>;

/** What each phrase for a missing value costs, by how much the attribute is needed. Absent means that it passes. */
const MISSING_VALUES = new Map<string, Partial<Record<Need, Level>>>([
  ["restricted access", { mandatory: "warning", optional: "error" }],
  ["not applicable", { mandatory: "error", optional: "error" }],
  ["not collected", { mandatory: "error", recommended: "warning", optional: "error" }],
  ["not provided", { mandatory: "error", recommended: "warning", optional: "error" }],
]);
const DATE_FORMATS = ["YYYY", "YYYY-MM", "YYYY-MM-DD"];

const choices = (values: readonly unknown[]): string =>
  shorten(
    series(
      values.map((value) => quote(String(value))),
      "or",
    ),
    300,
  );

/** For each type that needs no outside service: what was expected, if the attribute is not that. */
const EXPECTATIONS: Partial<Record<Rule["type"], (attribute: Attribute, rule: Rule) => string | undefined>> = {
  text: () => undefined,
  number: ({ value }) => (isDecimal(value) ? undefined : "a number with a decimal point"),
  enum: ({ value }, { valid_values: values = [] }) =>
    values.map(String).includes(value) ? undefined : choices(values),
  uri_value: ({ value }) =>
    /^((https?|ftp):\/\/|mailto:)\S+$/i.test(value) && URL.canParse(value)
      ? undefined
      : "an http, https, ftp or mailto address",
  date({ value, units = "" }) {
    if (!DATE_FORMATS.includes(units)) return `a date whose units are ${choices(DATE_FORMATS)}`;
    return value.length === units.length && isPartialDate(value) ? undefined : `a date as ${units}`;
  },
};

export function isCheckedInFull(type: Rule["type"]): boolean {
  return type in EXPECTATIONS;
}

export function dpathOf(condition: Group["condition"]): string | undefined {
  return typeof condition === "string" ? condition : condition?.dpath_condition;
}

/** A DPath expression cannot be evaluated here. With a match beside it that holds, the group `probably` applies. */
function applies({ condition }: Group, { attributes }: Entity): "yes" | "probably" | "unknown" | "no" {
  const wanted = Object.entries(typeof condition === "object" ? (condition.attribute_value_match ?? {}) : {});
  if (
    !wanted.every(([name, values]) =>
      attributes.some((attribute) => attribute.name === name && [values].flat().includes(attribute.value)),
    )
  ) {
    return "no";
  }
  if (dpathOf(condition) === undefined) return "yes";
  return wanted.length > 0 ? "probably" : "unknown";
}

export function checkEntity(folder: PackageFolder, entity: Entity, groups: readonly Group[]): void {
  const possible = groups
    .map((group) => ({ group, applying: applies(group, entity) }))
    .filter(({ applying }) => applying !== "no");
  for (const { group, applying } of possible.filter(({ applying }) => applying !== "unknown")) {
    for (const { at, message, hint, level } of group.rules.flatMap((rule) => [...breaches(entity, rule)])) {
      folder.report(
        "content",
        at.place(),
        `${quote(entity.id)}: ${message}`,
        hint,
        applying === "yes" ? level : "warning",
      );
    }
  }
  // An imported ontology may allow any name.
  if (possible.some(({ group }) => group.imports?.length)) return;
  const names = possible.flatMap(({ group }) => group.rules.map(({ name }) => name));
  for (const attribute of entity.attributes.filter(
    ({ name }) => !names.some((known) => known.toLowerCase() === name.toLowerCase()),
  )) {
    folder.report(
      "content",
      attribute.place(),
      `${quote(entity.id)}: no rule that applies to it knows the attribute ${quote(attribute.name)}.`,
      () => `${didYouMean(attribute.name, names)}Remove it, or add a rule.`,
      "warning",
    );
  }
}

interface Breach {
  readonly at: Entity | Attribute;
  readonly level: Level;
  readonly message: string;
  readonly hint: string;
}

function* breaches(entity: Entity, rule: Rule): Generator<Breach> {
  const { name, mandatory: need = "optional", valid_units: units } = rule;
  const given = entity.attributes.filter((attribute) => attribute.name.toLowerCase() === name.toLowerCase());
  const [first, second] = given;
  if (first === undefined && need !== "optional") {
    yield {
      at: entity,
      level: need === "mandatory" ? "error" : "warning",
      message: `the ${need} attribute ${quote(name)} is missing.`,
      hint: "Add it.",
    };
  }
  if (second !== undefined && !rule.allow_multiple) {
    yield {
      at: second,
      level: "error",
      message: `${quote(name)} is repeated, which its rule does not allow.`,
      hint: "Keep one of them.",
    };
  }
  for (const at of given) {
    const phrase = MISSING_VALUES.get(at.value);
    const level = phrase?.[need];
    if (level !== undefined) {
      yield {
        at,
        level,
        message: `the ${need} attribute ${quote(name)} is ${quote(at.value)}.`,
        hint: need === "optional" ? "Leave the attribute out instead." : "Give its real value.",
      };
    }
    if (phrase !== undefined) continue;
    const expected = EXPECTATIONS[rule.type]?.(at, rule);
    if (units?.length && !units.includes(at.units ?? "")) {
      yield {
        at,
        level: "error",
        message: `the units of ${quote(name)} are ${at.units ? quote(at.units) : "missing"}; expected ${choices(units)}.`,
        hint: `Give \`${units[0] ?? ""}\` as its units.`,
      };
    } else if (expected !== undefined) {
      yield {
        at,
        level: "error",
        message: `${quote(name)} is ${quote(at.value)}; expected ${expected}.`,
        hint: "Correct the value. Case matters.",
      };
    }
  }
}

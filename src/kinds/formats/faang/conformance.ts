/** Applies a rule set to one entity. */
import type { Level } from "../../../model/rule.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { applies, reportMissedGroups } from "./conditions.js";
import { labelOf, type Attribute, type Entity } from "./entity.js";
import type { Relationships } from "./relationships.js";
import { choices, EXPECTATIONS, type Group, type Rule } from "./rule-set.js";
import { termFault, type Fault } from "./terms.js";

type Requirement = NonNullable<Rule["mandatory"]>;

/** The level of each phrase for a missing value, by how strictly the attribute is required. No level means it passes. */
const MISSING_VALUES = new Map<string, Partial<Record<Requirement, Level>>>([
  ["restricted access", { mandatory: "warning", optional: "error" }],
  ["not applicable", { mandatory: "error", optional: "error" }],
  ["not collected", { mandatory: "error", recommended: "warning", optional: "error" }],
  ["not provided", { mandatory: "error", recommended: "warning", optional: "error" }],
]);

export function checkEntity(
  folder: PackageFolder,
  entity: Entity,
  groups: readonly Group[],
  relationships: Relationships,
): void {
  const label = labelOf(entity);
  const possible = groups
    .map((group) => ({ group, applying: applies(group, entity) }))
    .filter(({ applying }) => applying !== "no");
  for (const { group, applying } of possible.filter(({ applying }) => applying !== "unknown")) {
    const worst = applying === "yes" ? "error" : "warning";
    for (const rule of group.rules) {
      const given = entity.attributes.filter(({ name }) => name.toLowerCase() === rule.name.toLowerCase());
      for (const { at, message, hint, level } of violations(entity, given, rule)) {
        folder.report("content", at.place(), `${label}: ${message}`, hint, level === "error" ? worst : level);
      }
      if (rule.type !== "relationship") continue;
      for (const attribute of given.filter(({ value }) => !MISSING_VALUES.has(value))) {
        relationships.add({ from: label, attribute, rule, level: worst });
      }
    }
  }
  reportMissedGroups(folder, entity, groups);
  // An imported ontology may allow any name.
  if (possible.some(({ group }) => group.imports?.length)) return;
  const names = possible.flatMap(({ group }) => group.rules.map(({ name }) => name));
  for (const attribute of entity.attributes.filter(
    ({ name }) => !names.some((known) => known.toLowerCase() === name.toLowerCase()),
  )) {
    folder.report(
      "content",
      attribute.place(),
      `${label}: no rule that applies to it knows the attribute ${quote(attribute.name)}.`,
      () => `${didYouMean(attribute.name, names)}Remove it, or add a rule.`,
      "warning",
    );
  }
}

interface Violation extends Fault {
  readonly at: Entity | Attribute;
}

/** `given` are the entity's attributes that the rule names. */
function* violations(entity: Entity, given: readonly Attribute[], rule: Rule): Generator<Violation> {
  const { name, mandatory: need = "optional", valid_units: units } = rule;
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
    const fault = termFault(at, rule, entity.format);
    if (fault !== undefined) yield { at, ...fault };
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

/** Which entities a condition holds for. Its names and values are case-sensitive, unlike the names of rules. */
import type { PackageFolder } from "../../data-package/package-folder.js";
import { nearest } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { labelOf, type Attribute, type Entity } from "./entity.js";
import { choices, type Condition, type Group } from "./rule-set.js";

export type NamedValue = Pick<Attribute, "name" | "value">;

/** An attribute that a condition asks for, with the values of which it must have one. */
interface Match {
  readonly name: string;
  readonly values: readonly string[];
}

export function dpathOf(condition: Condition): string | undefined {
  return typeof condition === "string" ? condition : condition?.dpath_condition;
}

export function matchesOf(condition: Condition): Match[] {
  const wanted = typeof condition === "object" ? (condition.attribute_value_match ?? {}) : {};
  return Object.entries(wanted).map(([name, values]) => ({ name, values: [values].flat() }));
}

const meets = ({ name, value }: NamedValue, match: Match): boolean =>
  name === match.name && match.values.includes(value);

export function unmetMatches(condition: Condition, attributes: readonly NamedValue[]): Match[] {
  return matchesOf(condition).filter((match) => !attributes.some((attribute) => meets(attribute, match)));
}

/** A DPath expression cannot be evaluated here. With a match beside it that holds, the group `probably` applies. */
export function applies({ condition }: Group, { attributes }: Entity): "yes" | "probably" | "unknown" | "no" {
  if (unmetMatches(condition, attributes).length > 0) return "no";
  if (dpathOf(condition) === undefined) return "yes";
  return matchesOf(condition).length > 0 ? "probably" : "unknown";
}

/** Warns of what may be a typo that keeps an entity out of a group, whose rules are then not applied. */
export function reportMissedGroups(folder: PackageFolder, entity: Entity, groups: readonly Group[]): void {
  if (reportNearMisses(folder, entity, groups)) return;
  const conditional = groups.filter(({ condition }) => matchesOf(condition).length > 0);
  if (conditional.some((group) => applies(group, entity) !== "no")) return;
  const matches = conditional.flatMap(({ condition }) => matchesOf(condition));
  for (const attribute of entity.attributes) {
    const { name, value } = attribute;
    const values = matches.filter((match) => match.name === name).flatMap((match) => match.values);
    if (values.length === 0 || isListed(value, groups) || hasEnum(name, groups)) continue;
    folder.report(
      "content",
      attribute.place(),
      `${labelOf(entity)}: ${quote(name)} is ${quote(value)}, so no conditional group applies to it. The groups ask for ${choices([...new Set(values)])}.`,
      "Correct the value. If it is right, add a group for it, or make the attribute an enum that lists it.",
      "warning",
    );
  }
}

/** Returns whether an attribute's spelling alone keeps the entity out of some group. */
function reportNearMisses(folder: PackageFolder, entity: Entity, groups: readonly Group[]): boolean {
  const reported = new Set<Attribute>();
  for (const group of groups) {
    const [match, another] = unmetMatches(group.condition, entity.attributes);
    if (match === undefined || another !== undefined) continue;
    for (const attribute of entity.attributes) {
      const { name, value } = attribute;
      if (reported.has(attribute) || !isSpellingOf(name, match.name, groups)) continue;
      const meant = nearest(value, match.values);
      if (meant === undefined || (meant !== value && isListed(value, groups))) continue;
      reported.add(attribute);
      const which = group.name === undefined ? "a group" : `the group ${quote(group.name)}`;
      folder.report(
        "content",
        attribute.place(),
        `${labelOf(entity)}: ${quote(name)} is ${quote(value)}, so the rules of ${which} were not applied.`,
        `They apply where \`${match.name}\` is \`${meant}\`. If that was meant, spell both so. Case matters.`,
        "warning",
      );
    }
  }
  return reported.size > 0;
}

/** An enum refuses a wrong value by itself. */
function hasEnum(name: string, groups: readonly Group[]): boolean {
  return groups.some(({ rules }) =>
    rules.some((rule) => rule.type === "enum" && rule.name.toLowerCase() === name.toLowerCase()),
  );
}

/** A name that has a rule of its own is no misspelling of another. */
function isSpellingOf(name: string, wanted: string, groups: readonly Group[]): boolean {
  const lower = name.toLowerCase();
  if (lower === wanted.toLowerCase()) return true;
  if (nearest(name, [wanted]) === undefined) return false;
  return !groups.some(({ rules }) => rules.some((rule) => rule.name.toLowerCase() === lower));
}

/** A value that the rule set itself uses is no misspelling of another. */
function isListed(value: string, groups: readonly Group[]): boolean {
  return groups.some(
    ({ condition, rules }) =>
      matchesOf(condition).some(({ values }) => values.includes(value)) ||
      rules.some((rule) => rule.valid_values?.map(String).includes(value)),
  );
}

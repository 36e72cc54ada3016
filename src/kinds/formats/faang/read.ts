import type { Document, FieldPath } from "../../../document/document.js";
import { validateFaangRules, type FaangRules } from "../../../model/generated/faang-rules.js";
import { stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote, series } from "../../../text/wording.js";
import { dpathOf } from "./conditions.js";
import { checkEntity } from "./conformance.js";
import { forEachEntity, mustHoldEntities } from "./entity-files.js";
import { labelOf, type Entity, type Visit } from "./entity.js";
import { Relationships } from "./relationships.js";
import { EXPECTATIONS, type Group } from "./rule-set.js";

/** `recognised` are the files that look like rule sets, and `newer` those in FAANG's later JSON Schema format. */
export async function readFaang(
  folder: PackageFolder,
  recognised: readonly string[],
  newer: readonly string[],
): Promise<Description> {
  for (const path of newer) {
    folder.report(
      "unchecked",
      folder.place(path),
      "This is one of FAANG's newer JSON Schema rule sets, which are not supported, so no entity was checked against it.",
      "Check the entities with FAANG's own service, or add a rule set that has `rule_groups`.",
      "warning",
    );
  }
  if (recognised.length === 0 && newer.length > 0) return {};
  const guess = folder.paths.find((path) => path.endsWith("json")) ?? "rules.json";
  const path =
    folder.soleManifest(recognised, "rule set", ", so which one the entities follow cannot be told") ?? guess;
  const rules = await folder.conforming(
    await folder.jsonWithoutNulls(path, "it holds the rule set"),
    validateFaangRules,
  );
  if (rules === undefined) return {};
  checkRules(folder, rules);
  reportUnchecked(folder, rules);
  await checkEntities(folder, rules.value.rule_groups, new Set([path, ...recognised, ...newer]));

  const { name, description } = rules.value;
  return {
    suggestedName: name,
    fields: { Summary: stated(rules, ["name"], name), Description: stated(rules, ["description"], description) },
  };
}

async function checkEntities(
  folder: PackageFolder,
  groups: readonly Group[],
  ruleSets: ReadonlySet<string>,
): Promise<void> {
  const rules = groups.flatMap((group) => group.rules);
  const known = new Set(rules.map(({ name }) => name.toLowerCase()));
  const relationships = new Relationships(rules);
  const pathsById = new Map<string, string[]>();
  for (const path of folder.paths) {
    const file = folder.file(path);
    if (file === undefined || ruleSets.has(path)) continue;
    const visit: Visit = (entity) => {
      const earlier = pathsById.get(entity.id) ?? [];
      if (earlier.length > 0) reportRepeat(folder, entity, path, earlier);
      if (!earlier.includes(path)) pathsById.set(entity.id, [...earlier, path]);
      relationships.addTarget(entity);
      checkEntity(folder, entity, groups, relationships);
    };
    await folder.attempt(() => forEachEntity(folder, file, known, visit));
  }
  relationships.check(folder);
}

/** A package may hold the same entities in two forms, such as a spreadsheet and the XML that was made from it. */
function reportRepeat(folder: PackageFolder, entity: Entity, path: string, earlier: readonly string[]): void {
  const isClash = earlier.includes(path) || (mustHoldEntities(path) && earlier.some(mustHoldEntities));
  const message = `The entity id ${labelOf(entity)} is repeated. It is first used in ${earlier[0] ?? path}.`;
  folder.report("content", entity.place(), message, "Give each entity its own id.", isClash ? "error" : "warning");
}

function checkRules(folder: PackageFolder, rules: Document<FaangRules>): void {
  const checkForm = (condition: Group["condition"], path: FieldPath): void => {
    const expression = dpathOf(condition);
    const bare = expression?.replace(/'[^']*'|"[^"]*"/g, "") ?? "/";
    if (/^\/[^'"]*$/.test(bare) && bare.split("[").length === bare.split("]").length) return;
    folder.report(
      "schema",
      rules.locate([...path, "condition"]),
      `${quote(expression ?? "")} is not a DPath expression; expected a leading slash, with brackets and quotes closed.`,
      "Correct it, or use `attribute_value_match`.",
    );
  };
  for (const [g, group] of rules.value.rule_groups.entries()) {
    checkForm(group.condition, ["rule_groups", g]);
    for (const [r, rule] of group.rules.entries()) {
      const path = ["rule_groups", g, "rules", r];
      checkForm(rule.condition, path);
      if (rule.type === "enum" && !rule.valid_values?.length) {
        folder.report(
          "schema",
          rules.locate(path),
          `The enum ${quote(rule.name)} has no valid_values.`,
          'Add them, as in `"valid_values": ["yes", "no"]`.',
        );
      }
    }
  }
}

function reportUnchecked(folder: PackageFolder, rules: Document<FaangRules>): void {
  const groups = rules.value.rule_groups;
  const types = [...new Set(groups.flatMap((group) => group.rules.map(({ type }) => type)))].filter(
    (type) => !(type in EXPECTATIONS) && type !== "relationship",
  );
  const parts: string[] = [];
  if (types.length > 0) parts.push(`values of type ${series(types, "and")}`);
  if (groups.some(({ condition }) => dpathOf(condition) !== undefined)) parts.push("groups with a DPath condition");
  if (groups.some((group) => group.rules.some(({ condition }) => dpathOf(condition) !== undefined))) {
    parts.push("relationships with a DPath condition");
  }
  if (groups.some((group) => group.imports?.length)) parts.push("imported ontology terms");
  if (groups.some((group) => group.consistency_checks)) parts.push("consistency checks");
  if (parts.length === 0) return;
  folder.report(
    "unchecked",
    rules.locate(["rule_groups"]),
    `These need an ontology service or Perl's DPath, and are checked in form only: ${parts.join("; ")}.`,
    "FAANG's own validator can check them in full.",
  );
}

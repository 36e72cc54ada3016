import type { Document, FieldPath } from "../../document/document.js";
import { validateFaangRules, type FaangRules } from "../../model/generated/faang-rules.js";
import { PACKAGE_SETTINGS } from "../../model/release.js";
import type { Description } from "../../package-folder/data-kind.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { stated } from "../../package-folder/stated.js";
import { quote, series } from "../../text/wording.js";
import { checkEntity, dpathOf, isCheckedInFull, type Group } from "./conformance.js";
import { forEachEntity } from "./entities.js";

/** `recognised` are the files that look like rule sets. */
export async function readFaang(folder: PackageFolder, recognised: readonly string[]): Promise<Description> {
  const guess = folder.paths.find((path) => /json$/.test(path) && path !== PACKAGE_SETTINGS) ?? "rules.json";
  const path =
    folder.soleManifest(recognised, "rule set", ", so which one the entities follow cannot be told") ?? guess;
  const rules = await folder.conforming(
    await folder.jsonWithoutNulls(path, "it holds the rule set"),
    validateFaangRules,
  );
  if (rules === undefined) return {};
  checkRules(folder, rules);
  noteWhatIsUnchecked(folder, rules);

  const ids = new Set<string>();
  for (const file of folder.paths.filter(
    (other) => /^[^/]+\.(json|tsv)$/i.test(other) && other !== path && !recognised.includes(other),
  )) {
    await forEachEntity(folder, file, (entity) => {
      if (ids.has(entity.id)) {
        folder.report(
          "content",
          entity.place(),
          `The entity id ${quote(entity.id)} is repeated.`,
          "Give each entity its own id.",
        );
      }
      ids.add(entity.id);
      checkEntity(folder, entity, rules.value.rule_groups);
    });
  }
  const { name, description } = rules.value;
  return {
    nameIdea: name,
    fields: { Summary: stated(rules, ["name"], name), Description: stated(rules, ["description"], description) },
  };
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

function noteWhatIsUnchecked(folder: PackageFolder, rules: Document<FaangRules>): void {
  const groups = rules.value.rule_groups;
  const types = [...new Set(groups.flatMap((group) => group.rules.map(({ type }) => type)))].filter(
    (type) => !isCheckedInFull(type),
  );
  const parts: string[] = [];
  if (types.length > 0) parts.push(`values of type ${series(types, "and")}`);
  if (groups.some(({ condition }) => dpathOf(condition) !== undefined)) parts.push("groups with a DPath condition");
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

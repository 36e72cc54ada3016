import { describeValue } from "../../../document/expectation.js";
import { isRecord } from "../../../model/json-schema.js";
import type { Level } from "../../../model/rule.js";
import { hasText, hasType, keyOf, listOf, literalOf } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { hasUriScheme } from "../../data-package/references.js";
import { quote } from "../../../text/wording.js";
import type { Crate, Entity, Specification } from "./crate.js";
import { isIsoDate, correctedDate } from "./iso-date.js";

const EXAMPLES = {
  name: "Leaf areas",
  description: "One row for each leaf.",
  license: "CC-BY-4.0",
  datePublished: "2026-01-31",
};

type Fault = (property: string, message: string, hint: string, level?: Level) => void;

export function checkRoot(
  folder: PackageFolder,
  { document }: Crate,
  root: Entity,
  specification?: Specification,
): void {
  const { id, node, path } = root;
  const fault: Fault = (property, message, hint, level) =>
    folder.report("schema", document.locate([...path, property]), `The root's ${property} is ${message}.`, hint, level);
  if (!hasType(node, "Dataset")) {
    fault("@type", `${describeValue(node["@type"])}; expected Dataset`, 'Write `"@type": "Dataset"`.');
  }
  const idHint = 'Write `"@id": "./"`, also in the descriptor\'s about.';
  if (specification?.rootEndsWithSlash) {
    if (!id.endsWith("/")) fault("@id", `${quote(id)}; expected an id that ends with a slash`, idHint);
  } else if (id !== "./" && !hasUriScheme(id)) fault("@id", `${quote(id)}; expected ./ or a full URI`, idHint);

  for (const [property, example] of Object.entries(EXAMPLES)) {
    const key = keyOf(node, property);
    const values = listOf(node, property);
    const written = `\`"${property}": "${example}"\``;
    if (!hasText(node, property)) {
      fault(property, "missing or empty", `Add it, as in ${written}.`);
    } else if (key !== property) {
      fault(property, `written as ${quote(key)}, but a crate must use the short name`, `Write \`"${property}"\`.`);
    } else if (property === "datePublished") {
      checkDates(values, fault, specification);
    } else if (property !== "license" && !values.some(literalOf)) {
      fault(property, "not text", `Write it as in ${written}.`);
    }
  }
}

function checkDates(dates: readonly unknown[], fault: Fault, specification?: Specification): void {
  const hint = `Write it as in \`"${EXAMPLES.datePublished}"\`.`;
  if (specification?.hasRulesOf12 && dates.length > 1) {
    fault("datePublished", `a list of ${dates.length} values; expected a single date`, hint);
    return;
  }
  for (const date of dates) {
    const text = literalOf(date)?.trim() ?? "";
    const isNumber = typeof (isRecord(date) ? date["@value"] : date) === "number";
    if (specification?.hasRulesOf12 && isNumber) fault("datePublished", "a number; expected a date in quotes", hint);
    else if (!isIsoDate(text)) {
      const mended = correctedDate(text);
      const message = `${quote(text)}; expected a date in ISO 8601`;
      if (mended === undefined) fault("datePublished", message, hint);
      else fault("datePublished", message, `Write \`"${mended}"\`.`, "warning");
    }
  }
}

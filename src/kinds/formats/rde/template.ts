import { withValue, type Document } from "../../../document/document.js";
import { compileSchema } from "../../../document/user-schema.js";
import { validateRdeTemplate, type RdeTemplate } from "../../../model/generated/rde-template.js";
import { isRecord, type Validator } from "../../../model/json-schema.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote } from "../../../text/wording.js";

export interface Template {
  /** `custom`, `sample`, both or neither. */
  readonly sections: readonly string[];
  readonly validate: Validator<unknown>;
}

/** RDE takes a time only without an offset, the reverse of RFC 3339. */
const FORMATS = { time: /^([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?$/ };
const BOUNDS = {
  minimum: "number",
  maximum: "number",
  exclusiveMinimum: "number",
  exclusiveMaximum: "number",
  minLength: "string",
  maxLength: "string",
};

/** Checks an `invoice.schema.json`, and compiles it if it is valid. */
export async function readTemplate(folder: PackageFolder, path: string): Promise<Template | undefined> {
  const document = await folder.conforming(await folder.jsonWithoutNulls(path), validateRdeTemplate);
  if (document === undefined) return undefined;
  const before = folder.findings.length;
  checkSections(folder, document);
  checkFields(folder, document);
  const schema = withValue(document, withPrefixItems({ ...document.value, $schema: undefined }));
  const validate = await folder.attempt((findings) => compileSchema(schema, findings, { formats: FORMATS }));
  return validate && folder.findings.length === before
    ? { sections: document.value.required ?? [], validate }
    : undefined;
}

function checkSections(folder: PackageFolder, document: Document<RdeTemplate>): void {
  const { required = [], properties } = document.value;
  for (const section of ["custom", "sample"] as const) {
    const defined = properties[section] !== undefined;
    if (defined === required.includes(section)) continue;
    const message = defined
      ? `The section ${section} is defined, but is not listed in required.`
      : `required lists ${section}, but no such section is defined.`;
    folder.report(
      "schema",
      document.locate(["required"]),
      message,
      `${defined ? "Add" : "Remove"} \`"${section}"\` there.`,
    );
  }
}

function checkFields(folder: PackageFolder, document: Document<RdeTemplate>): void {
  for (const [key, field] of Object.entries(document.value.properties.custom?.properties ?? {})) {
    const type = field.type === "integer" ? "number" : field.type;
    const mismatched = Object.entries(BOUNDS).flatMap(([bound, suits]) =>
      bound in field && suits !== type ? bound : [],
    );
    for (const keyword of field.const === undefined || typeof field.const === type
      ? mismatched
      : [...mismatched, "const"]) {
      const place = document.locate(["properties", "custom", "properties", key, keyword], "key");
      folder.report(
        "schema",
        place,
        `The ${keyword} of ${quote(key)} does not suit its type, ${field.type}.`,
        `Remove \`${keyword}\`, or change the type.`,
      );
    }
  }
}

/** RDE writes a list of schemas under `items`, which its declared draft calls `prefixItems` and does not allow empty. */
function withPrefixItems(schema: unknown): unknown {
  if (Array.isArray(schema)) return schema.map(withPrefixItems);
  if (!isRecord(schema)) return schema;
  const entries = Object.entries(schema).flatMap(([key, value]): [string, unknown][] => {
    const isTuple = key === "items" && Array.isArray(value);
    return isTuple && value.length === 0 ? [] : [[isTuple ? "prefixItems" : key, withPrefixItems(value)]];
  });
  return Object.fromEntries(entries);
}

import type { Document } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import { validateRdeDefinitions, type RdeDefinitions } from "../../../model/generated/rde-definitions.js";
import { validateRdeMetadata, type RdeMetadata } from "../../../model/generated/rde-metadata.js";
import { own } from "../../../model/json-schema.js";
import { splitPath } from "../../../model/tree.js";
import type { Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { catalogFields } from "./catalog.js";
import { definitionFor } from "./definition.js";
import { checkInvoice } from "./invoice.js";
import { readTemplate, type Template } from "./template.js";

const MAX_VALUE_BYTES = 1024;

/** RDE has no manifest, and its tools disagree on the folders, so its four files are known by their names alone. */
export async function readRde(folder: PackageFolder): Promise<Description> {
  const named = (name: string): string[] => folder.paths.filter((path) => splitPath(path)[1] === name);
  const templates = new Map<string, Template | undefined>();
  const definitions = new Map<string, Document<RdeDefinitions> | undefined>();
  for (const path of named("invoice.schema.json")) templates.set(path, await readTemplate(folder, path));
  for (const path of named("metadata-def.json")) {
    definitions.set(path, await folder.conforming(await folder.jsonWithoutNulls(path), validateRdeDefinitions));
  }
  if (templates.size === 0 && (definitions.size === 0 || named("invoice.json").length > 0)) {
    folder.requireContent("invoice.schema.json", folder.place(), "it defines an RDE dataset's invoices");
  }

  const descriptions: Description[] = [];
  for (const path of named("invoice.json")) descriptions.push(await checkInvoice(folder, path, templates));
  for (const path of named("metadata.json")) {
    const metadata = await folder.manifest(path, validateRdeMetadata);
    if (metadata === undefined) continue;
    const chosen = definitionFor(path, definitions, ({ value }) => countUndefined(metadata.value, value));
    checkValues(folder, metadata, chosen?.value);
  }
  return { fields: { ...descriptions[0]?.fields, ...(await catalogFields(folder)) } };
}

function countUndefined({ constant, variable }: RdeMetadata, definitions: RdeDefinitions): number {
  const keys = [constant, ...variable].flatMap((values) => Object.keys(values));
  return keys.filter((key) => !Object.hasOwn(definitions, key)).length;
}

const TYPES: Readonly<Record<string, (value: unknown) => boolean>> = {
  string: (value) => typeof value === "string",
  number: (value) => typeof value === "number",
  integer: Number.isInteger,
  boolean: (value) => typeof value === "boolean",
  array: Array.isArray,
};

/** RDE's own tools never compare values with their definitions, so a disagreement is only a warning. */
function checkValues(
  folder: PackageFolder,
  metadata: Document<RdeMetadata>,
  definitions: RdeDefinitions | undefined,
): void {
  const { constant, variable } = metadata.value;
  for (const [values, path] of [
    [constant, ["constant"]] as const,
    ...variable.map((values, at) => [values, ["variable", at]] as const),
  ]) {
    for (const [key, { value }] of Object.entries(values)) {
      const bytes = typeof value === "string" ? Buffer.byteLength(value) : 0;
      const type = own(definitions, key)?.schema.type;
      if (bytes > MAX_VALUE_BYTES) {
        folder.report(
          "schema",
          metadata.locate([...path, key, "value"]),
          `The value of ${quote(key)} is ${bytes} bytes as UTF-8; expected at most ${MAX_VALUE_BYTES}.`,
          "Shorten it.",
        );
      } else if (definitions !== undefined && type === undefined) {
        folder.report(
          "content",
          metadata.locate([...path, key], "key"),
          `${quote(key)} is not defined in metadata-def.json.`,
          () => `${didYouMean(key, Object.keys(definitions))}Define it there, or remove it.`,
          "warning",
        );
      } else if (type !== undefined && value !== null && own(TYPES, type)?.(value) === false) {
        folder.report(
          "content",
          metadata.locate([...path, key, "value"]),
          `The value of ${quote(key)} is ${describeValue(value)}, but metadata-def.json gives it the type ${type}.`,
          "Change one of the two.",
          "warning",
        );
      }
    }
  }
}

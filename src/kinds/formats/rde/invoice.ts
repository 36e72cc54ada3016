import type { Document } from "../../../document/document.js";
import { validateRdeInvoice } from "../../../model/generated/rde-invoice.js";
import { isRecord, type Validator } from "../../../model/json-schema.js";
import { stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { definitionFor } from "./definition.js";
import { filledIn } from "../../data-package/placeholders.js";
import { allowingBlanks, tableFilling } from "./stub.js";
import type { Template } from "./template.js";

/** Checks an `invoice.json` by the base rules and by the template that it belongs to. */
export async function checkInvoice(
  folder: PackageFolder,
  path: string,
  templates: ReadonlyMap<string, Template | undefined>,
): Promise<Description> {
  const invoice = await folder.jsonWithoutNulls(path);
  if (invoice === undefined) return {};
  const table = tableFilling(folder, path);
  const validatorFor = (validate: Validator<unknown>): Validator<unknown> =>
    table === undefined ? validate : allowingBlanks(validate);
  if (table !== undefined) {
    const message = `The rows of ${quote(table)} fill in this invoice. They were not checked, nor were its empty fields.`;
    folder.report("unchecked", folder.place(path), message, "Nothing needs to change.");
  }

  await folder.conforming(invoice, validatorFor(validateRdeInvoice));
  const { value } = invoice;
  if (!isRecord(value)) return {};
  const template = definitionFor(path, templates, (candidate) => {
    const validate = validatorFor(candidate.validate);
    const violations = validate(value) ? 0 : (validate.errors?.length ?? 0);
    return violations + unknownSections(value, candidate).length;
  });
  if (template !== undefined) {
    await folder.conforming(invoice, validatorFor(template.validate));
    for (const key of unknownSections(value, template)) {
      folder.report(
        "schema",
        invoice.locate([key], "key"),
        `The invoice has ${quote(key)}, which is not a section that invoice.schema.json requires.`,
        () => `${didYouMean(key, sectionsOf(template))}Remove it, or define it in the template.`,
      );
    }
  }
  return describe(invoice, value);
}

function sectionsOf(template: Template): string[] {
  return ["datasetId", "basic", ...template.sections];
}

function unknownSections(invoice: object, template: Template): string[] {
  return Object.keys(invoice).filter((key) => !sectionsOf(template).includes(key));
}

function describe(invoice: Document, { datasetId, basic }: Readonly<Record<string, unknown>>): Description {
  const { dataName, description } = isRecord(basic) ? basic : {};
  return {
    fields: {
      Identifier: stated(invoice, ["datasetId"], filledIn(datasetId)),
      Summary: stated(invoice, ["basic", "dataName"], filledIn(dataName)),
      Description: stated(invoice, ["basic", "description"], filledIn(description)),
    },
  };
}

/** In RDE's two spreadsheet modes, each row of a table makes an invoice, and `invoice.json` holds only what they share. */
import type { Validator, Violation } from "../../../model/json-schema.js";
import { joinPath, splitPath } from "../../../model/tree.js";
import type { PackageFolder } from "../../data-package/package-folder.js";

const INVOICE_TABLE = /^(smarttable_.*\.(csv|tsv|xlsx)|.*_excel_invoice\.xlsx?)$/i;

/** The table that fills in the invoice at `path`: one beside it, or in an `inputdata` folder beside it or its folder. */
export function tableFilling(folder: PackageFolder, path: string): string | undefined {
  const [own] = splitPath(path);
  const [parent, name] = splitPath(own);
  const folders = [own, joinPath(own, "inputdata")];
  if (name === "invoice") folders.push(joinPath(parent, "inputdata"));
  return folder.paths.find((other) => {
    const [where, file] = splitPath(other);
    return folders.includes(where) && INVOICE_TABLE.test(file);
  });
}

/** Like `validate`, but lets pass whatever is missing or empty and could come from a row. */
export function allowingBlanks(validate: Validator<unknown>): Validator<unknown> {
  const lenient = Object.assign(
    (value: unknown): value is unknown => {
      lenient.errors = validate(value) ? [] : (validate.errors ?? []).filter((violation) => !isBlank(violation));
      return lenient.errors.length === 0;
    },
    { schema: validate.schema, errors: [] as Violation[] },
  );
  return lenient;
}

function isBlank({ keyword, params, data }: Violation): boolean {
  // An `if` only sums up the violations of its branch, which are judged by themselves.
  if (keyword === "if") return true;
  if (keyword === "required") return params.missingProperty !== "datasetId";
  return data === "" || (Array.isArray(data) && data.length === 0);
}

import { validated } from "../../../document/violations.js";
import { readYaml } from "../../../document/yaml/document.js";
import { unlessRefused, type Finding } from "../../../model/finding.js";
import { validateBiobrickColumns } from "../../../model/generated/biobrick-columns.js";
import type { StagedFile } from "../../../model/release.js";
import type { Level } from "../../../model/rule.js";
import type { Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { parquetColumns, type ParquetColumn } from "../../../tables/parquet.js";
import { quote, series, shorten } from "../../../text/wording.js";

/** Tools name one type in many ways, so logical types are compared by family. The first that matches counts. */
const FAMILIES: readonly (readonly [string, RegExp])[] = [
  ["nested", /list|struct|map|\[\]/i],
  ["time", /time|date|int96|interval/i],
  ["real", /double|float|decimal|real|numeric/i],
  ["integer", /int|long/i],
  ["text", /char|string|text|utf8|enum|json|uuid/i],
  ["boolean", /bool/i],
  ["binary", /byte_array|binary|blob|geo/i],
];

const familyOf = (type: string | undefined): string | undefined =>
  FAMILIES.find(([, words]) => words.test(type ?? ""))?.[0];
const asDeclaration = ({ name, logical, physical = logical }: ParquetColumn): string =>
  `{ "column_name": ${JSON.stringify(name)}, "logical": "${logical}", "physical": "${physical}" }`;

/** The declared schema is JSON, or the same without quotes; YAML reads both. */
export async function checkParquet(
  folder: PackageFolder,
  file: StagedFile,
  { value, place }: Stated<string>,
): Promise<void> {
  const refusals: Finding[] = [];
  const actual = await unlessRefused(refusals, () => parquetColumns(file));
  for (const { rule, message, hint } of refusals) {
    if (rule === "limit") {
      const unchecked = `The columns of ${file.path} went unchecked, because its footer is too large to read.`;
      folder.report("unchecked", place, unchecked, hint, "warning");
    } else folder.report("content", folder.place(file.path), message, hint);
  }
  if (actual === undefined) return;
  const actualSchemaHint = `The file has \`${shorten(`[${actual.map(asDeclaration).join(", ")}]`, 1500)}\`.`;
  const faults: Finding[] = [];
  const document = await unlessRefused(faults, () =>
    readYaml(file.path, Buffer.from(value), [validateBiobrickColumns.schema]),
  );
  faults.push(...(document?.findings ?? []));
  const declared = document && validated(document, validateBiobrickColumns, faults);
  if (declared === undefined || faults.length > 0) {
    folder.report(
      "schema",
      place,
      `The schema of ${file.path} is not a list of columns. ${faults[0]?.message ?? ""}`,
      actualSchemaHint,
    );
    return;
  }

  const expected = declared.map((column) => column.column_name);
  const found = actual.map(({ name }) => name);
  const differences = [
    ...expected.filter((name) => !found.includes(name)).map((name) => `${quote(name)} is not in the file`),
    ...found.filter((name) => !expected.includes(name)).map((name) => `${quote(name)} is not declared`),
  ];
  if (differences.length > 0) {
    const message = `The columns of ${file.path} differ: ${shorten(series(differences, "and"), 500)}. Expected: ${shorten(expected.join(", "), 500)}. Actual: ${shorten(found.join(", "), 500)}.`;
    folder.report("content", place, message, actualSchemaHint);
  }
  for (const { column_name: name, logical, physical } of declared) {
    const column = actual.find((candidate) => candidate.name === name);
    const level = column && mismatch(logical, physical, column);
    if (column === undefined || level === undefined) continue;
    const message = `The column ${quote(name)} of ${file.path} has another type. Expected: ${logical}, stored as ${physical}. Actual: ${column.logical}, stored as ${column.physical ?? "a group"}.`;
    folder.report("content", place, message, `Write \`${asDeclaration(column)}\`, or change the file.`, level);
  }
}

/** An error where the values would be misread, and a warning where they may only be named or stored otherwise. */
function mismatch(logical: string, physical: string, actual: ParquetColumn): Level | undefined {
  const family = familyOf(logical);
  // Old writers store text without saying that it is text.
  const uncertain =
    family === undefined || (family === "text" && actual.logical === "BYTE_ARRAY") || actual.physical === undefined;
  if (
    logical.toUpperCase() !== actual.logical &&
    family !== familyOf(actual.logical) &&
    family !== familyOf(actual.physical)
  ) {
    return uncertain ? "warning" : "error";
  }
  return actual.physical === undefined || physical.toUpperCase() === actual.physical ? undefined : "warning";
}

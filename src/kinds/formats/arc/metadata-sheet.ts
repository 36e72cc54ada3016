/** The metadata sheet of an ISA workbook. A row has a label, and then one value for each person, paper or assay. */
import type { Content } from "../../../model/tree.js";
import { isMetadataSheet, rowsOf } from "../../../tables/isa.js";
import type { Row } from "../../../tables/rows.js";

/** Such as `INVESTIGATION CONTACTS`. */
const SECTION = /^[A-Z]+( [A-Z]+)*$/;

export interface LabelledRow {
  readonly section: string;
  readonly label: string;
  readonly values: readonly string[];
  readonly line: number;
}

/** Empty if the workbook has no such sheet. Throws a `Refusal`. */
export async function readMetadataSheet(file: string, content: Content): Promise<LabelledRow[]> {
  const { workbookSheets } = await import("../../../tables/workbook-sheets.js");
  for (const sheet of await workbookSheets(file, content)) {
    const rows = await rowsOf(sheet);
    if (isMetadataSheet(sheet, rows)) return labelled(rows);
  }
  return [];
}

function labelled(rows: readonly Row[]): LabelledRow[] {
  let section = "";
  return rows.map(({ cells: [label = "", ...values], line }) => {
    if (SECTION.test(label)) section = label;
    return { section, label, values, line };
  });
}

/** The text in a column of the first row with this label. */
export function valueIn(rows: readonly LabelledRow[], label: string, column = 0): string | undefined {
  const value = rows.find((row) => row.label === label)?.values[column];
  return value === "" ? undefined : value;
}

/** The one reader of CSV, TSV and xlsx files, as people save them. */
import type { Content } from "../model/tree.js";
import type { Row } from "./rows.js";

export const SHEET_FILE = /\.([ct]sv|xlsx)$/i;
export const WORKBOOK_FILE = /\.xlsx$/i;

/** A text file's one table, or one of a workbook's. */
export interface Sheet {
  readonly name: string | undefined;
  /** Set where text outside ASCII was read as Windows-1252: `likely` if it then reads as western words. */
  readonly legacy?: "likely" | "unknown";
  /** Gives each row with something in it to `visit`, until that returns false. Throws a `Refusal`. */
  forEachRow(visit: (row: Row) => boolean): Promise<void>;
}

/** `file` names it in findings, and its extension gives the format. Throws a `Refusal`. */
export async function openSheets(file: string, content: Content): Promise<Sheet[]> {
  if (WORKBOOK_FILE.test(file)) return (await import("./workbook-sheets.js")).workbookSheets(file, content);
  return [await (await import("./text-sheet.js")).textSheet(file, content)];
}

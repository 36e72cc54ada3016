/** The one reader of CSV, TSV and xlsx files, as people save them. */
import type { Content } from "../model/tree.js";
import type { Sheet } from "./rows.js";

export const SHEET_FILE = /\.([ct]sv|xlsx)$/i;
export const WORKBOOK_FILE = /\.xlsx$/i;

/** `file` names it in findings, and its extension gives the format. Throws a `Refusal`. */
export async function openSheets(file: string, content: Content): Promise<Sheet[]> {
  if (WORKBOOK_FILE.test(file)) return (await import("./workbook-sheets.js")).workbookSheets(file, content);
  return [await (await import("./text-sheet.js")).textSheet(file, content)];
}

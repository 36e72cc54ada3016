/** The one reader of CSV, TSV and xlsx files, as people save them. */
import type { Content } from "../model/tree.js";
import { ISA_FILE, isaTables } from "./isa.js";
import type { Sheet } from "./rows.js";

export const SHEET_FILE = /\.(([ct]sv|txt)(\.gz)?|xlsx)$/i;
/** Only its content says whether such a file is a table. */
export const PLAIN_TEXT_FILE = /\.txt(\.gz)?$/i;
export const WORKBOOK_FILE = /\.xlsx$/i;

/** `file` names it in findings, and its extension gives the format. Throws a `Refusal`. */
export async function openSheets(file: string, content: Content): Promise<Sheet[]> {
  if (!WORKBOOK_FILE.test(file)) {
    const { textSheets } = await import("./text-sheet.js");
    return textSheets(file, content, PLAIN_TEXT_FILE.test(file));
  }
  const sheets = await (await import("./workbook-sheets.js")).workbookSheets(file, content);
  return ISA_FILE.test(file) ? isaTables(sheets) : sheets;
}

/** Reads a sheet that has a header, and then an entity in each row. */
import type { Place } from "../../../model/finding.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import type { Row, Sheet } from "../../../tables/rows.js";
import { count, quote } from "../../../text/wording.js";
import { nonBlank, type Visit } from "./entity.js";

/** How far below a title and comments the header is looked for. */
const MAX_OPENING_ROWS = 20;

/** These columns belong to the attribute before them. */
const QUALIFIERS = new Map<string, Qualifier>([
  ["unit", "units"],
  ["units", "units"],
  ["uri", "termUri"],
  ["term source id", "termId"],
  ["term source ref", "ontology"],
]);
type Qualifier = "units" | "termUri" | "termId" | "ontology";

/** Where an attribute's value and its qualifiers stand in a row. */
type Columns = { readonly name: string; readonly value: number } & Partial<Record<Qualifier, number>>;

/** As FAANG's validator reads a workbook's cell: a line break or a run of spaces is one space. */
const collapseSpaces = (cell: string): string => cell.replace(/\s+/g, " ").trim();

const isTypeAndTitle = (names: readonly string[]): boolean => names[0] === "TYPE" && names.includes("TITLE");

export async function openingRows(sheet: Sheet): Promise<Row[]> {
  const rows: Row[] = [];
  await sheet.forEachRow((row) => rows.push(row) < MAX_OPENING_ROWS);
  return rows;
}

/** Whether a row is one of FAANG's own headers, or names one of the `known` attributes, which are in lower case. */
export function isHeader({ cells }: Row, known: ReadonlySet<string>): boolean {
  const names = cells.map(collapseSpaces);
  const [first, ...others] = names.map((name) => name.toLowerCase());
  return isTypeAndTitle(names) || first === "sample name" || others.some((name) => known.has(name));
}

export async function forEachTableEntity(
  folder: PackageFolder,
  file: string,
  sheet: Sheet,
  header: Row,
  visit: Visit,
): Promise<void> {
  const textOf = sheet.name === undefined ? (cell: string): string => cell.trim() : collapseSpaces;
  const names = header.cells.map(textOf);
  const idColumn = isTypeAndTitle(names) ? names.indexOf("TITLE") : 0;
  const columns = columnsOf(names, idColumn);
  const subject = sheet.name === undefined ? "The row" : `The row of the sheet ${quote(sheet.name)}`;
  await sheet.forEachRow((row) => {
    if (row.line <= header.line) return true;
    const place = (): Place => ({ file, line: row.line });
    const cell = (at = -1): string | undefined => nonBlank(textOf(row.cells[at] ?? ""));
    const id = cell(idColumn);
    if (id === undefined || row.cells.some((_, at) => !names[at] && at !== idColumn && cell(at) !== undefined)) {
      const fault =
        id === undefined
          ? `no id in its ${idColumn === 0 ? "first" : "TITLE"} column`
          : `a value outside the header's ${count(names.filter(Boolean).length, "named column")}`;
      folder.report("content", place(), `${subject} has ${fault}.`, "Line the row up with the header.");
      return true;
    }
    const attributes = columns.flatMap(({ name, ...at }) => {
      const value = cell(at.value);
      if (value === undefined) return [];
      return { name, value, units: cell(at.units), termId: cell(at.termId), termUri: cell(at.termUri), place };
    });
    visit({ id, format: "table", sheet: sheet.name, attributes, place });
    return true;
  });
}

function columnsOf(names: readonly string[], idColumn: number): Columns[] {
  const columns: Columns[] = [];
  for (const [at, name] of names.entries()) {
    if (at === 0 || at === idColumn) continue;
    const qualifier = QUALIFIERS.get(name.toLowerCase());
    const last = columns.at(-1);
    if (qualifier === undefined) columns.push({ name, value: at });
    else if (last !== undefined) last[qualifier] ??= at;
  }
  return columns;
}

import { unlessRefused, type Finding } from "../model/finding.js";
import type { StagedFile, Table } from "../model/release.js";
import { count, quote, shorten } from "../text/wording.js";
import { cellsOf, layoutOf, openingRows } from "./header.js";
import { INVESTIGATION } from "./isa.js";
import { parquetColumns } from "./parquet.js";
import type { Row } from "./rows.js";
import { openSheets, SHEET_FILE, WORKBOOK_FILE } from "./sheets.js";
import { statedFor, statedHeaders, tableFileOf, type StatedHeader } from "./stated-headers.js";

/** These keep a release record small. */
const MAX_TABLES = 100;
const MAX_COLUMNS = 500;

export const SQLITE_FILE = /\.(sqlite3?|db)$/i;

/** Reading a workbook can take seconds. */
const MAX_WORKBOOKS = 20;

/** Receives a notice that a table's columns are not recorded, or may be wrong. */
export type Notify = (rule: "encoding" | "limit" | "syntax", path: string, message: string, hint: string) => void;

/** What the sheets of one package share. */
interface Search {
  readonly stated: readonly StatedHeader[];
  readonly notify: Notify;
  /** Collects the files that have rows, but in which no header is recognised or stated. */
  readonly headerless: string[];
}

/** The columns of the tables that can be read and are not `described` already. What cannot be read is no fault here. */
export async function tablesIn(
  files: readonly StagedFile[],
  described: readonly Table[],
  notify: Notify,
): Promise<Table[]> {
  const tables: Table[] = [];
  const headerless: string[] = [];
  const search = { stated: await statedHeaders(files.map(tableFileOf)), notify, headerless };
  const skipped = new Set(files.filter(({ path }) => WORKBOOK_FILE.test(path)).slice(MAX_WORKBOOKS));
  for (const file of files) {
    if (tables.length < MAX_TABLES && !skipped.has(file) && !described.some(({ path }) => path === file.path)) {
      tables.push(...(await tablesOf(file, search)));
    }
  }
  reportHeaderless(headerless, notify);
  return tables.slice(0, MAX_TABLES).map((table) => ({
    ...table,
    columns: table.columns.slice(0, MAX_COLUMNS).map((column) => ({ ...column, name: shorten(column.name, 100) })),
  }));
}

async function tablesOf(file: StagedFile, search: Search): Promise<Table[]> {
  const { path } = file;
  if (/\.parquet$/i.test(path)) return parquetTables(file, search.notify);
  if (SQLITE_FILE.test(path)) {
    return (
      (await (await import("./sqlite.js")).sqliteTables(file))?.map(({ name, columns }) => ({ path, name, columns })) ??
      []
    );
  }
  return SHEET_FILE.test(path) && path !== INVESTIGATION ? sheetTables(file, search) : [];
}

async function parquetTables(file: StagedFile, notify: Notify): Promise<Table[]> {
  const { path } = file;
  const refusals: Finding[] = [];
  const columns = await unlessRefused(refusals, () => parquetColumns(file));
  reportUnread(path, refusals, notify);
  if (columns === undefined) return [];
  return [{ path, columns: columns.map(({ name, logical }) => ({ name, type: logical })) }];
}

async function sheetTables({ path, content }: StagedFile, search: Search): Promise<Table[]> {
  const { notify, headerless } = search;
  const tables: Table[] = [];
  const refusals: Finding[] = [];
  let hasRows = false;
  let hasHeader = false;
  const sheets = (await unlessRefused(refusals, () => openSheets(path, content))) ?? [];
  for (const { sheet } of search.stated.filter((stated) => stated.path === path)) {
    if (sheet === undefined || refusals.length > 0 || sheets.some(({ name }) => name === sheet)) continue;
    notify(
      "syntax",
      path,
      `A header row is stated for the sheet ${quote(sheet)}, which this file lacks.`,
      "Write the name as on the sheet's tab.",
    );
  }
  for (const sheet of sheets) {
    const stated = statedFor(search.stated, path, sheet.name) ?? sheet.header;
    // The rows before a syntax error are still used.
    const rows: Row[] = [];
    await unlessRefused(refusals, () => sheet.forEachRow((row) => rows.push(row) < openingRows(stated)));
    const layout = layoutOf(rows, { isText: sheet.name === undefined, stated });
    const names = layout?.header === undefined ? [] : cellsOf(layout.header).filter(Boolean);
    if (stated !== undefined && layout === undefined && refusals.length === 0) {
      const message = `Row ${stated.row} is stated as the header, but is empty or missing, so no columns are recorded.`;
      notify("syntax", path, message, "Give the row's number as an editor or Excel shows it, counting empty rows too.");
    }
    hasRows ||= rows.length > 0;
    hasHeader ||= names.length > 0 || stated !== undefined;
    if (sheet.legacy !== undefined && /\P{ASCII}/u.test(names.join())) {
      const outcome = sheet.legacy === "likely" ? "were read as Windows-1252" : "are not recorded";
      notify("encoding", path, `The file is not UTF-8, so its column names ${outcome}.`, SAVE_AS_CSV_UTF8);
      if (sheet.legacy === "unknown") continue;
    }
    if (names.length > 0) tables.push({ path, name: sheet.name, columns: names.map((name) => ({ name })) });
  }
  if (tables.length === 0) reportUnread(path, refusals, notify);
  if (hasRows && !hasHeader && refusals.length === 0) headerless.push(path);
  return tables;
}

/** Once for a package, which may have thousands of files of one sort. */
function reportHeaderless([first, ...others]: readonly string[], notify: Notify): void {
  if (first === undefined) return;
  const where = others.length === 0 ? "this file" : `this file or in ${count(others.length, "other")}`;
  notify(
    "syntax",
    first,
    `No header is recognised in ${where}, so no columns are recorded and no statistics are shown.`,
    `Say in package.yml which row has the column names, as in \`HeaderRows: [{ Path: ${JSON.stringify(first)}, Row: 1 }]\`. Write \`Row: 0\` if none has.`,
  );
}

function reportUnread(path: string, refusals: readonly Finding[], notify: Notify): void {
  for (const { rule, message, hint } of refusals) {
    notify(
      rule === "limit" || rule === "encoding" ? rule : "syntax",
      path,
      `No columns are recorded. ${message}`,
      hint,
    );
  }
}

const SAVE_AS_CSV_UTF8 = 'Save it as UTF-8. In Excel, choose the type "CSV UTF-8".';

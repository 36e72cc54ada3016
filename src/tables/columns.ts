import { unlessRefused } from "../model/finding.js";
import type { StagedFile, Table } from "../model/release.js";
import { shorten } from "../text/wording.js";

/** Keep a release record small. */
const MAX_TABLES = 100;
const MAX_COLUMNS = 500;

export const SQLITE_FILE = /\.(sqlite3?|db)$/i;

/** The columns of the tables that can be read and are not `described` already. What cannot be read is no fault here. */
export async function tablesIn(files: readonly StagedFile[], described: readonly Table[] = []): Promise<Table[]> {
  const tables: Table[] = [];
  for (const file of files) {
    if (tables.length < MAX_TABLES && !described.some(({ path }) => path === file.path)) {
      tables.push(...(await tablesOf(file)));
    }
  }
  return tables.slice(0, MAX_TABLES).map((table) => ({
    ...table,
    columns: table.columns.slice(0, MAX_COLUMNS).map((column) => ({ ...column, name: shorten(column.name, 100) })),
  }));
}

async function tablesOf(file: StagedFile): Promise<Table[]> {
  const { path } = file;
  if (/\.parquet$/i.test(path)) {
    const columns = await (await import("./parquet.js")).parquetColumns(file);
    return columns === undefined
      ? []
      : [{ path, columns: columns.map(({ name, logical }) => ({ name, type: logical })) }];
  }
  if (SQLITE_FILE.test(path)) {
    return (
      (await (await import("./sqlite.js")).sqliteTables(file))?.map(({ name, columns }) => ({ path, name, columns })) ??
      []
    );
  }
  if (!/\.[ct]sv$/i.test(path)) return [];
  const { forEachRow } = await import("./rows.js");
  // The delimiter is whichever splits the first row most.
  let header: readonly string[] = [];
  for (const delimiter of [",", ";", "\t"]) {
    await unlessRefused([], () =>
      forEachRow(path, file.content, delimiter, ({ cells }) => {
        if (cells.length > header.length) header = cells;
        return false;
      }),
    );
  }
  return header.length === 0
    ? []
    : [{ path, columns: header.flatMap((name) => (name.trim() === "" ? [] : { name: name.trim() })) }];
}

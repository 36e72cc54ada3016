/** Reads only what a SQLite file stores. Views, virtual tables and computed columns would run its author's SQL. */
import type { Database } from "sql.js";
import { errorMessage } from "../model/errors.js";
import { Refusal, unlessRefused } from "../model/finding.js";
import { MAX_CELL_CHARACTERS, MAX_COLUMNS, rowLimit, type Sample } from "./sample.js";

/** The pages of a damaged file can lead to the same rows without end, so counting has a limit too. */
const MAX_COUNTED_ROWS = 1_000_000;
const MAX_TABLE_BYTES = 20_000_000;
const MAX_DEFINITION_BYTES = 200_000;
const MAX_CELL_BYTES = 10_000;
/** How `table_xinfo` marks a column that is computed whenever it is read. */
const COMPUTED = "2";

const identifier = (name: string): string => `"${name.replaceAll('"', '""')}"`;

type Query = (sql: string) => Generator<string[]>;

/** Throws a `Refusal` if the list of tables cannot be read. */
export async function sqliteSamples(file: string, bytes: Buffer, limit: number): Promise<Sample[]> {
  const database = await (await import("./sqlite.js")).openDatabase(bytes);
  if (database === undefined) return [];
  const query: Query = (sql) => rowsOf(file, database, sql);
  try {
    const stored = "type = 'table' AND sql GLOB 'CREATE TABLE *' AND name NOT GLOB 'sqlite_*'";
    const small = `octet_length(sql) <= ${MAX_DEFINITION_BYTES}`;
    const tables = [...query(`SELECT name FROM sqlite_master WHERE ${stored} AND ${small} LIMIT ${limit}`)];
    const samples: Sample[] = [];
    for (const [name = ""] of tables) {
      // A damaged table is left out, and the others are still read.
      const sample = await unlessRefused([], () => sampleOf(query, name));
      if (sample !== undefined) samples.push(sample);
    }
    return samples;
  } finally {
    database.close();
  }
}

function* rowsOf(file: string, database: Database, sql: string): Generator<string[]> {
  try {
    const statement = database.prepare(sql);
    while (statement.step()) yield statement.get().map((value) => String(value ?? ""));
  } catch (error) {
    throw new Refusal("syntax", { file }, `SQLite cannot read this: ${errorMessage(error)}.`, "Write the file again.");
  }
}

function sampleOf(query: Query, name: string): Sample {
  const table = `${identifier(name)} NOT INDEXED`;
  const declared = [...query(`PRAGMA table_xinfo(${identifier(name)})`)];
  const shown = declared
    .slice(0, MAX_COLUMNS)
    .map(([, column = "", type, , , , hidden]) => ({ name: column, type, isStored: hidden !== COMPUTED }));
  const sources = shown.map((column) => (column.isStored ? identifier(column.name) : "NULL"));
  const rows = firstRows(query, table, sources);
  const [counted] = query(`SELECT count(*) FROM (SELECT 1 FROM ${table} LIMIT ${MAX_COUNTED_ROWS})`);
  const total = Number(counted?.[0]);
  const columns = shown.map(({ isStored, ...column }, at) => ({
    ...column,
    values: isStored ? rows.map((row) => row[at] ?? "") : undefined,
  }));
  return { name, columns, width: declared.length, rows: total, isCounted: total < MAX_COUNTED_ROWS };
}

function firstRows(query: Query, table: string, sources: readonly string[]): string[][] {
  const size = sources.map((source) => `ifnull(octet_length(${source}), 0)`).join(" + ");
  const sql = `SELECT ${size}, ${sources.map(asText).join()} FROM ${table} LIMIT ${rowLimit(sources.length)}`;
  const rows: string[][] = [];
  let bytes = 0;
  for (const [rowBytes, ...cells] of query(sql)) {
    rows.push(cells);
    bytes += Number(rowBytes);
    if (bytes > MAX_TABLE_BYTES) break;
  }
  return rows;
}

/** `typeof` and `octet_length` do not load a value. As text, a large integer keeps its digits. */
function asText(source: string): string {
  const isOpaque = `typeof(${source}) = 'blob' OR octet_length(${source}) > ${MAX_CELL_BYTES}`;
  const text = `substr(CAST(${source} AS TEXT), 1, ${MAX_CELL_CHARACTERS})`;
  return `CASE WHEN ${isOpaque} THEN '(' || octet_length(${source}) || ' bytes)' ELSE ${text} END`;
}

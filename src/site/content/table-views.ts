/** Works out what a page shows of a version's tables, from the stored bytes. */
import { unlessRefused } from "../../model/finding.js";
import type { Table } from "../../model/release.js";
import { parquetSample } from "../../tables/parquet-samples.js";
import { SQLITE_FILE } from "../../tables/columns.js";
import { profileOf, type Profile } from "../../tables/profile.js";
import type { Sample } from "../../tables/sample.js";
import { sheetSamples } from "../../tables/sheet-samples.js";
import { SHEET_FILE, WORKBOOK_FILE } from "../../tables/sheets.js";
import { sqliteSamples } from "../../tables/sqlite-samples.js";
import type { ShownFile, ShownPackage, ShownVersion } from "./packages.js";
import type { ReadableFile } from "./readable-files.js";

interface ColumnView {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly first: readonly string[];
  /** Absent where the values are not read. */
  readonly profile: Profile | undefined;
}

export interface TableView extends Omit<Sample, "columns"> {
  readonly path: string;
  readonly size: number;
  readonly columns: readonly ColumnView[];
  /** How many rows the profiles cover. */
  readonly profiled: number;
}

export interface TableViews {
  readonly tables: readonly TableView[];
  /** Files with a table's extension from which no table is shown. */
  readonly unread: readonly string[];
}

const MAX_VERSIONS = 3;
/** The limits below are per version. Workbooks have their own, because even a tiny one can take seconds to read. */
const MAX_TABLES = 20;
const MAX_FILES = 20;
const MAX_WORKBOOKS = 3;
const MAX_BYTES = 100_000_000;
const MAX_FIRST_ROWS = 10;
const PARQUET_FILE = /\.parquet$/i;

/** The leading version and the highest other releases. A preview's files are not served, so neither are its rows. */
export function showsRows({ leading, versions }: ShownPackage, shown: ShownVersion): boolean {
  const releases = [...new Set([leading, ...versions])].filter(({ published }) => published !== undefined);
  return releases.slice(0, MAX_VERSIONS).includes(shown);
}

export async function tableViews(
  files: readonly ReadableFile[],
  recorded: readonly Table[] = [],
): Promise<TableViews | undefined> {
  const candidates = files.filter(({ path }) =>
    [SHEET_FILE, PARQUET_FILE, SQLITE_FILE].some((form) => form.test(path)),
  );
  if (candidates.length === 0) return undefined;
  const skipped = new Set(candidates.filter(({ path }) => WORKBOOK_FILE.test(path)).slice(MAX_WORKBOOKS));
  const tables: TableView[] = [];
  let bytes = 0;
  for (const file of candidates.filter((candidate) => !skipped.has(candidate)).slice(0, MAX_FILES)) {
    if (tables.length >= MAX_TABLES || bytes + file.size > MAX_BYTES) continue;
    bytes += file.size;
    // A file that its reader refuses is listed as unread. Any other error is a bug or a damaged index.
    const samples = (await unlessRefused([], () => samplesOf(file, MAX_TABLES - tables.length))) ?? [];
    tables.push(...samples.filter(({ width }) => width > 0).map((sample) => viewOf(file, sample, recorded)));
  }
  const read = new Set(tables.map(({ path }) => path));
  return { tables, unread: candidates.map(({ path }) => path).filter((path) => !read.has(path)) };
}

async function samplesOf(file: ReadableFile, limit: number): Promise<Sample[]> {
  const { path } = file;
  const bytes = await file.read();
  if (PARQUET_FILE.test(path)) return [parquetSample(path, bytes)];
  if (SQLITE_FILE.test(path)) return sqliteSamples(path, bytes, limit);
  return sheetSamples(path, bytes, limit);
}

/** The columns that a manifest gave for a table. Only those have types; others were guessed, perhaps wrongly. */
function statedColumns(path: string, sample: Sample, recorded: readonly Table[]): Table["columns"] {
  const table = recorded.find((other) => other.path === path && (sample.name ?? other.name) === other.name);
  return table?.columns.some(({ type }) => type !== undefined) ? table.columns : [];
}

function viewOf({ path, size }: ShownFile, sample: Sample, recorded: readonly Table[]): TableView {
  const stated = statedColumns(path, sample, recorded);
  const profiled = Math.max(...sample.columns.map(({ values }) => values?.length ?? 0));
  const columns = sample.columns.map(({ name, type, values }, at) => {
    const column = name === undefined ? stated[at] : stated.find((other) => other.name === name);
    const profile = values && profileOf(values);
    const declared = type === "" ? undefined : type?.toLowerCase();
    return {
      name: name ?? column?.name,
      type: declared ?? column?.type ?? profile?.type,
      first: values?.slice(0, MAX_FIRST_ROWS) ?? [],
      profile,
    };
  });
  // Cloned because a sliced string keeps the whole file's text in memory, and views live until the build ends.
  return structuredClone({ ...sample, path, size, columns, profiled });
}

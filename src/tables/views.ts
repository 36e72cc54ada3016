/** Works out the figures of a version's tables from its bytes, for its page, the report and the rules. */
import { unlessRefused } from "../model/finding.js";
import type { StagedFile, Table } from "../model/release.js";
import { contentFrom } from "../model/tree.js";
import { INVESTIGATION, ISA_FILE } from "./isa.js";
import { parquetSample } from "./parquet-samples.js";
import { SQLITE_FILE, tablesIn } from "./columns.js";
import { profileOf, type Profile } from "./profile.js";
import type { Sample, SampleColumn } from "./sample.js";
import { sheetSamples } from "./sheet-samples.js";
import { PLAIN_TEXT_FILE, SHEET_FILE, WORKBOOK_FILE } from "./sheets.js";
import { sqliteSamples } from "./sqlite-samples.js";
import {
  isManifest,
  statedFor,
  statedHeaders,
  tableFileOf,
  type StatedHeader,
  type TableFile,
} from "./stated-headers.js";
import { tableMarkOf } from "./values.js";

/** Is given each table with all the values that were read, which a view does not keep. */
type Visit = (view: TableView, sample: Sample) => void;

type Cells = Pick<SampleColumn, "values" | "shown">;

interface ColumnView {
  readonly name: string | undefined;
  readonly type: string | undefined;
  readonly first: readonly string[];
  /** Absent where the values are not read, or the table is in doubt. */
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

/** The limits below are per version. Workbooks have their own, because even a tiny one can take seconds to read. */
const MAX_TABLES = 20;
const MAX_FILES = 20;
const MAX_WORKBOOKS = 3;
/** An ARC has one for each study and assay. */
const MAX_ISA_WORKBOOKS = 12;
const MAX_BYTES = 100_000_000;
/** For columns alone, which are read of every version. */
const MAX_LISTED_BYTES = 10_000_000;
const MAX_FIRST_ROWS = 10;
const PARQUET_FILE = /\.parquet$/i;

/** Whether the name alone says so. */
export function isTableFile(path: string): boolean {
  if (path === INVESTIGATION) return false;
  return [SHEET_FILE, PARQUET_FILE, SQLITE_FILE].some((form) => form.test(path)) && !PLAIN_TEXT_FILE.test(path);
}

export function stagedTableViews(
  files: readonly StagedFile[],
  recorded?: readonly Table[],
  visit?: Visit,
): Promise<TableViews | undefined> {
  return tableViews(files.map(tableFileOf), recorded, visit);
}

export async function tableViews(
  files: readonly TableFile[],
  recorded: readonly Table[] = [],
  visit?: Visit,
): Promise<TableViews | undefined> {
  const named = files.filter(({ path }) => isTableFile(path));
  const annotations = named.filter(({ path }) => ISA_FILE.test(path)).slice(0, MAX_ISA_WORKBOOKS);
  const data = named.filter(({ path }) => !ISA_FILE.test(path));
  // Plain text comes last, so that prose takes no table's place within the limits.
  const candidates = [...annotations, ...data, ...files.filter(({ path }) => PLAIN_TEXT_FILE.test(path))];
  const skipped = new Set(data.filter(({ path }) => WORKBOOK_FILE.test(path)).slice(MAX_WORKBOOKS));
  const stated = (await unlessRefused([], () => statedHeaders(files))) ?? [];
  const tables: TableView[] = [];
  const read = new Set<string>();
  let bytes = 0;
  for (const file of candidates.filter((candidate) => !skipped.has(candidate)).slice(0, MAX_FILES)) {
    if (tables.length >= MAX_TABLES || bytes + file.size > MAX_BYTES) continue;
    bytes += file.size;
    // A file that its reader refuses is listed as unread. Any other error is a bug or a damaged index.
    const samples = await unlessRefused([], () => samplesOf(file, MAX_TABLES - tables.length, stated, recorded));
    // A study or assay need have no table.
    if (samples !== undefined && ISA_FILE.test(file.path)) read.add(file.path);
    for (const sample of samples?.filter(({ width }) => width > 0) ?? []) {
      read.add(file.path);
      const view = viewOf(file, sample, recorded);
      visit?.(view, sample);
      tables.push(view);
    }
  }
  if (named.length === 0 && tables.length === 0) return undefined;
  return { tables, unread: named.map(({ path }) => path).filter((path) => !read.has(path)) };
}

/** The recorded tables that have no view. A sheet's guessed columns may be wrong, so they are read again, or left out. */
export async function listedTables(
  files: readonly TableFile[],
  recorded: readonly Table[],
  views: readonly TableView[],
): Promise<Table[]> {
  const hasNoView = ({ path, name }: Table): boolean =>
    !views.some((view) => view.path === path && (view.name === undefined || name === undefined || view.name === name));
  const listed = recorded.filter(hasNoView);
  const guessed = listed.filter(
    (table) => [SHEET_FILE, PLAIN_TEXT_FILE].some((form) => form.test(table.path)) && !isDescribed(table),
  );
  const sheets = files.filter(({ path }) => guessed.some((table) => table.path === path));
  const skipped = new Set(sheets.filter(({ path }) => WORKBOOK_FILE.test(path)).slice(MAX_WORKBOOKS));
  let bytes = 0;
  const chosen = sheets.filter((file) => !skipped.has(file) && (bytes += file.size) <= MAX_LISTED_BYTES);
  const staged = [...chosen, ...files.filter(({ path }) => isManifest(path))].map((file) => ({
    path: file.path,
    size: file.size,
    sha256: "",
    content: contentFrom(() => file.read()),
  }));
  const found = chosen.length === 0 ? [] : await tablesIn(staged, [], () => undefined);
  // A manifest may describe a file that is kept elsewhere.
  const kept = listed.filter((table) => !guessed.includes(table) || !sheets.some(({ path }) => path === table.path));
  return [...kept, ...found.filter(hasNoView)];
}

async function samplesOf(
  file: TableFile,
  limit: number,
  stated: readonly StatedHeader[],
  recorded: readonly Table[],
): Promise<Sample[]> {
  const { path } = file;
  const bytes = await file.read();
  if (PARQUET_FILE.test(path)) return [await parquetSample(path, bytes)];
  if (SQLITE_FILE.test(path)) return sqliteSamples(path, bytes, limit);
  return sheetSamples(path, bytes, limit, ({ name: sheet, header }) => ({
    isText: sheet === undefined,
    stated: statedFor(stated, path, sheet) ?? header,
    described: statedColumns(path, sheet, recorded).map(({ name }) => name),
  }));
}

/** Only the columns that a manifest gave have types. Others were guessed, perhaps wrongly. */
function isDescribed({ columns }: Table): boolean {
  return columns.some(({ type }) => type !== undefined);
}

function statedColumns(path: string, sheet: string | undefined, recorded: readonly Table[]): Table["columns"] {
  const table = recorded.find((other) => other.path === path && (sheet ?? other.name) === other.name);
  return table !== undefined && isDescribed(table) ? table.columns : [];
}

function viewOf({ path, size }: TableFile, sample: Sample, recorded: readonly Table[]): TableView {
  const isSure = sample.doubt === undefined;
  const stated = isSure ? statedColumns(path, sample.name, recorded) : [];
  const profiled = Math.max(...sample.columns.map(({ values }) => values?.length ?? 0));
  const tableMark = tableMarkOf(
    sample.columns.map(({ values = [] }) => values),
    sample.dialect?.separator,
  );
  const columns = sample.columns.map(({ name, type, values, shown }, at) => {
    const column = name === undefined ? stated[at] : stated.find((other) => other.name === name);
    const compared = WORKBOOK_FILE.test(path) ? comparable({ values, shown }) : { values, shown };
    const context = { name, isTyped: Boolean(type), tableMark };
    const profile = !isSure || compared.values === undefined ? undefined : profileOf(compared.values, context);
    const declared = type === "" ? undefined : type?.toLowerCase();
    return {
      name: name ?? column?.name,
      type: declared ?? column?.type ?? profile?.type,
      first: values?.slice(0, MAX_FIRST_ROWS).map((value, row) => shown?.(row) ?? value) ?? [],
      profile: profile && labelled(profile, compared),
    };
  });
  // Cloned because a sliced string keeps the whole file's text in memory, and views live until the build ends.
  return structuredClone({ ...sample, path, size, columns, profiled });
}

/** Numbers whose formats name different units, such as `$5` and `¥700`, have no one range, and count as text. */
function comparable({ values, shown }: Cells): Cells {
  if (values === undefined) return { values };
  const texts = values.map((value, row) => shown?.(row) ?? value);
  const formatted = texts.filter((text, row) => text !== values[row]);
  const units = new Set(formatted.map((text) => text.replace(/E[-+]\d+|[-+\d\s.,()/]/g, "")).filter(Boolean));
  return units.size > 1 ? { values: texts } : { values, shown };
}

/** Writes a profile's values as the rows show them, such as `25%`, unless that would round one of them. */
function labelled(profile: Profile, { values = [], shown }: Cells): Profile {
  const { histogram, commonest = [] } = profile;
  const labelOf = (value: string): string => shown?.(values.indexOf(value)) ?? value;
  const digitsOf = (text: string): string => text.replace(/\D/g, "").replace(/^0+|0+$/g, "");
  const named = histogram === undefined ? commonest.map(([value]) => value) : [histogram.least, histogram.greatest];
  if (named.some((value) => digitsOf(labelOf(value)) !== digitsOf(value))) return profile;
  if (histogram === undefined) {
    return { ...profile, commonest: commonest.map(([value, count]) => [labelOf(value), count]) };
  }
  return {
    ...profile,
    histogram: { ...histogram, least: labelOf(histogram.least), greatest: labelOf(histogram.greatest) },
  };
}

/** Finds a table's header. Column names are recorded permanently, so one that is in doubt counts as none. */
import type { HeaderLines, Row } from "./rows.js";

const NUMBER = /^[<>~]?[-+−]?[$€£]?(\d[\d.,' ]*|[.,]\d+)(e[-+]?\d+)? ?%?$/i;
const DATE_OR_TIME =
  /^(\d{1,4}[-/.](\d{1,2}|[a-z]{3})([-/.]\d{1,4})?([ T]\d[\d:.+Z -]*([ap]m)?)?|\d{1,2}:\d\d[\d:.]*)$/i;
const ADDRESS = /^([^\s@]+@[^\s@]+$|https?:\/\/)/i;
const JSON_TEXT = /^(\{|\[[{["\d])/;
const CONSTANT = /^(true|false|NA|N\/A|NaN|null)$/i;
/** Words that name a column far more often than they are a value. */
const COLUMN_WORD =
  /^(id|name|title|type|label|code|key|value|unit|date|description|comments?|notes?|category|group|status|source|sample|species|organism|gene|accession|term|author|country|city|e?mail|url|file|path|text)$/;
/** What stands for no value, and so says nothing of its row. */
const BLANK = /^([-–—.?]*|#?n\/?a|n\.?[ad]\.?|nan|null|none|[-+]?inf|#[a-z/0]+[!?])$/i;
const UNIT =
  /^(units?|[([].*[)\]]|(vol|wt)?[. -]?[%‰°] ?\w{0,3}|deg ?[CF]?|pp[mbt]|(([kcdmnµμuhM]?(m|g|l|L|s|mol|M|Pa|W|V|J|S|Hz|bar)|ha|t|h|d|K|min|sec|days|years|yr)(\^?[-⁻]?[123¹²³])?([ ·*/]+|$))+)$/;
const MAX_NAME_CHARACTERS = 200;
/** The rows in which a header is sought: enough to tell it from data below a long preamble. */
export const MAX_HEADER_SEARCH_ROWS = 200;

/** Whether a cell holds data of a kind that nobody names a column with. */
function isValue(cell: string): boolean {
  if (JSON_TEXT.test(cell)) return true;
  return (
    cell.length <= MAX_NAME_CHARACTERS && [NUMBER, DATE_OR_TIME, ADDRESS, CONSTANT].some((form) => form.test(cell))
  );
}

export function isComment({ cells: [first = ""] }: Row): boolean {
  return /^\s*(#|\/\/|% |!)/.test(first);
}

export const cellsOf = ({ cells }: Row): string[] => cells.map((cell) => cell.trim());
export const filled = (row: Row): number => cellsOf(row).filter(Boolean).length;
export const extent = ({ cells }: Row): number => cells.findLastIndex((cell) => cell.trim() !== "") + 1;
export const indent = ({ cells }: Row): number => cells.findIndex((cell) => cell.trim() !== "");

export interface Layout {
  /** Absent if the table is known to have none. Its cells are in line with those of the rows below. */
  readonly header: Row | undefined;
  /** How many rows come before the data, not counting empty ones. */
  readonly start: number;
}

export interface HeaderClues {
  /** Only in a text file does the number of a row's cells mean something. */
  readonly isText: boolean;
  readonly stated: HeaderLines | undefined;
  /** The names that a manifest gives to the columns. */
  readonly described?: readonly string[];
}

/** How many of a table's first rows `layoutOf` goes by. */
export function openingRows(stated: HeaderLines | undefined): number {
  return MAX_HEADER_SEARCH_ROWS + (stated?.lastRow ?? 0);
}

/** The one decision for the record and the page. Nothing if it is in doubt, or if the stated row is empty. */
export function layoutOf(all: readonly Row[], { isText, stated, described = [] }: HeaderClues): Layout | undefined {
  const rows = all.slice(0, openingRows(stated));
  const table = rows.filter((row) => !isComment(row));
  const [first] = table;
  const headerless = { header: undefined, start: first === undefined ? 0 : rows.indexOf(first) };
  if (stated?.row === 0) return headerless;

  const isNamed = (row: Row): boolean => described.length > 0 && described.every((name) => cellsOf(row).includes(name));
  const given = rows.find((row) => (stated === undefined ? isNamed(row) : row.line === stated.row));
  if (stated !== undefined && given === undefined) return undefined;
  const found = given ?? likeliestHeader(rows, table);
  if (found === undefined) return undefined;

  const below = table.filter(({ line }) => line > (stated?.lastRow ?? found.line));
  const labels = leadingLabels(below);
  // A Campbell logger writes the units, and then how each value was sampled.
  const units = isCampbell(first)
    ? labels
    : labels.filter((row, at) => at === 0 && !isAfterGap(row, found) && isUnits(row, below));
  const body = below.slice(units.length);
  const header = isText ? withRowNames(found, body) : found;
  if (
    given !== undefined ||
    (units.length === labels.length && isHeader(header, body) && !hasSecondHeader(found, body))
  ) {
    const last = units.at(-1)?.line ?? stated?.lastRow ?? found.line;
    return { header, start: rows.findLastIndex(({ line }) => line <= last) + 1 };
  }
  return first?.cells.length === described.length && cellsOf(first).some(isValue) ? headerless : undefined;
}

const isCampbell = (row: Row | undefined): boolean => row?.cells[0] === "TOA5";

/** The row that is the header if any is, after titles, notes and comments. */
function likeliestHeader(rows: readonly Row[], table: readonly Row[]): Row | undefined {
  if (isCampbell(table[0])) return table[1];
  const width = widthOf(table);
  const margin = Math.min(...table.filter((row) => extent(row) >= width).map(indent));
  const start = table.findIndex((row) => !isTitle(row, margin, width));
  const [first, ...body] = start < 0 ? [] : table.slice(start);
  if (first === undefined) return undefined;

  const labels = [first, ...leadingLabels(body)];
  const last = labels.findLast((row) => !isUnits(row, body)) ?? first;
  const notes = labels.slice(0, labels.indexOf(last));
  const above = notes.at(-1);
  if (above !== undefined) {
    const isSetApart = isAfterGap(last, above) && body[notes.length]?.line === last.line + 1;
    // A line such as `Station,North` can be as long as a narrow table's rows, or nearly.
    const isFuller = notes.every((note) => filled(note) < filled(last) && indent(note) <= margin);
    if ((isSetApart || isFuller) && hasDistinctNames(last)) return last;
  }
  // What seemed a title is the upper level of the header.
  if (start > 0 && !hasDistinctNames(first)) return undefined;
  const marked = rows[rows.indexOf(first) - 1];
  return marked !== undefined && isMarkedHeader(marked, width) && !isAboveValues(first, body) ? marked : first;
}

function hasDistinctNames(row: Row): boolean {
  return new Set(cellsOf(row).filter(Boolean)).size === filled(row);
}

export function isAfterGap(row: Row, above: Row): boolean {
  return row.line > above.line + above.cells.join().split("\n").length;
}

/** The columns that hold numbers, dates or the like in the lower half of the rows, where no label is. */
function valueColumns(rows: readonly Row[]): number[] {
  const lower = rows.slice(Math.floor(rows.length / 2));
  return Array.from({ length: widthOf(lower) }, (_, column) => column).filter((column) => {
    const cells = columnOf(lower, column).filter((cell) => !BLANK.test(cell));
    return cells.length > 0 && cells.filter(isValue).length * 2 >= cells.length;
  });
}

function cellsIn({ cells }: Row, columns: readonly number[]): string[] {
  return columns.map((column) => cells[column]?.trim() ?? "").filter((cell) => !BLANK.test(cell));
}

/** The first rows, as long as they have mostly words where the later ones have values. */
function leadingLabels(rows: readonly Row[]): Row[] {
  const columns = valueColumns(rows);
  const end = rows.findIndex((row) => {
    const cells = cellsIn(row, columns);
    return cells.filter(isValue).length * 2 >= cells.length;
  });
  return rows.slice(0, Math.max(end, 0));
}

function isUnits(row: Row, body: readonly Row[]): boolean {
  const cells = cellsIn(row, valueColumns(body));
  return cells.filter((cell) => UNIT.test(cell)).length * 2 > cells.length;
}

/** Whether a later row could be the header just as well. Then the first may be a note, or that of another table. */
function hasSecondHeader(header: Row, body: readonly Row[]): boolean {
  const columns = valueColumns(body);
  return body.some((row, at) => {
    if (row.cells.join() === header.cells.join()) return false;
    if (at === 0 && columns.length === 0) return isAfterGap(row, header) && isHeader(row, body.slice(1));
    const words = new Set(cellsIn(row, columns).filter((cell) => !isValue(cell)));
    const isSetApart = isAfterGap(row, body[at - 1] ?? header);
    return at < body.length - 1 && words.size === columns.length && words.size >= (isSetApart ? 1 : 2);
  });
}

/** R writes no cell above its row names, which all differ, so its header is one cell shorter than the rows. */
function withRowNames(header: Row, body: readonly Row[]): Row {
  const { length } = header.cells;
  const isShort = body.every(({ cells }) => cells.length === length + 1) && body.some((row) => extent(row) > length);
  const names = columnOf(body, 0);
  // Dates or measurements are more likely a column with a name, in a header that lacks a later one.
  const areLabels = names.every((name) => /^\d+$/.test(name)) || !names.every(isValue);
  const hasRowNames = isShort && areLabels && new Set(names).size === body.length;
  return hasRowNames ? { line: header.line, cells: ["", ...header.cells] } : header;
}

/** How far the widest rows reach, not counting a few stray ones. */
function widthOf(rows: readonly Row[]): number {
  const extents = rows.map(extent).sort((a, b) => b - a);
  const strays = extents.length < 3 ? 0 : Math.ceil(extents.length / 10);
  return extents[strays] ?? 0;
}

function isTitle(row: Row, margin: number, width: number): boolean {
  // The column of row names often has no name itself.
  const unnamed = indent(row) > margin && extent(row) === width ? 1 : 0;
  return (filled(row) + unnamed) * 2 <= width - margin;
}

/** Some tools start the header with `#`, as in `#OTU ID`, and `#` is also a name for a column of row numbers. */
function isMarkedHeader(row: Row, width: number): boolean {
  return /^#(\S|$)/.test(cellsOf(row)[0] ?? "") && filled(row) === width;
}

function isHeader(row: Row, body: readonly Row[]): boolean {
  // A name may be missing anywhere in it, and then the later ones stand above the wrong columns.
  if (row.cells.length < widthOf(body)) return false;
  if (isAboveValues(row, body)) return true;
  const names = cellsOf(row).filter(Boolean);
  if (!couldBeNames(row, body) || !hasDistinctNames(row)) return false;
  // With nothing but text below, only its wording can tell a header from a first row.
  const isPlain = (cell: string): boolean => /^[a-z][\w.]*$/.test(cell);
  const plainNames = names.filter(isPlain).length;
  if (body.length === 0 && plainNames * 2 > names.length) return true;
  if (plainNames === names.length && !body.some((below) => cellsOf(below).every(isPlain))) return true;
  return cellsOf(row).some((name, column) => {
    const word = columnWordIn(name);
    return word !== undefined && !columnOf(body, column).some((cell) => columnWordIn(cell) === word);
  });
}

/** A sentence may have such a word too. */
function columnWordIn(cell: string): string | undefined {
  const words =
    cell
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .toLowerCase()
      .match(/[a-z]+/g) ?? [];
  return words.length > 2 ? undefined : words.find((word) => COLUMN_WORD.test(word));
}

/** Whether the row has text above a column of numbers, dates or the like. */
function isAboveValues(row: Row, body: readonly Row[]): boolean {
  if (!couldBeNames(row, body)) return false;
  if (yearsIn(row).length > 0) return true;
  return cellsOf(row).some((name, column) => {
    const below = columnOf(body, column);
    return name !== "" && below.length > 0 && below.filter(isValue).length * 2 >= below.length;
  });
}

function couldBeNames(row: Row, body: readonly Row[]): boolean {
  const years = body.some((below) => yearsIn(below).length > 0) ? [] : yearsIn(row);
  const withoutDigits = (cell: string): string => cell.replace(/\d+/g, "0");
  const text = row.cells.join();
  const others = body.filter((below) => below.cells.join() !== text);
  return cellsOf(row).every((name, column) => {
    if (name === "" || years.includes(name)) return true;
    if (name.length > MAX_NAME_CHARACTERS || isValue(name)) return false;
    // `S1` above `S2` and `S3` is a value, not a name. Rows that repeat the header are ignored.
    return !columnOf(others, column).some((cell) => withoutDigits(cell) === withoutDigits(name));
  });
}

function columnOf(rows: readonly Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]?.trim() ?? "").filter(Boolean);
}

/** The years that name columns, as in `country,2024,2025`: at least two, in even steps. */
function yearsIn(row: Row): string[] {
  const years = cellsOf(row).filter((cell) => /^(19|20)\d\d$/.test(cell));
  const steps = new Set(years.slice(1).map((year, at) => Number(year) - Number(years[at])));
  return steps.size === 1 && [1, -1, 5, 10].some((step) => steps.has(step)) ? years : [];
}

/** Finds a table's header. Column names are recorded permanently, so one that is in doubt counts as none. */
import type { Row } from "./rows.js";

const NUMBER = /^[<>~]?[-+−]?[$€£]?(\d[\d.,' ]*|[.,]\d+)(e[-+]?\d+)? ?%?$/i;
const DATE_OR_TIME =
  /^(\d{1,4}[-/.](\d{1,2}|[a-z]{3})([-/.]\d{1,4})?([ T]\d[\d:.+Z -]*([ap]m)?)?|\d{1,2}:\d\d[\d:.]*)$/i;
const ADDRESS = /^([^\s@]+@[^\s@]+$|https?:\/\/)/i;
const JSON_TEXT = /^(\{|\[[{["\d])/;
const CONSTANT = /^(true|false|NA|N\/A|NaN|null)$/i;
/** Words that name a column far more often than they are a value. */
const COLUMN_WORD =
  /^(id|name|title|type|label|code|key|value|unit|date|description|comments?|notes?|category|group|status|source|sample|species|organism|gene|accession|term|author|country|city|e?mail|url|file|path|text)$/;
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

const cellsOf = ({ cells }: Row): string[] => cells.map((cell) => cell.trim());
const filled = (row: Row): number => cellsOf(row).filter(Boolean).length;
const extent = (row: Row): number => cellsOf(row).findLastIndex(Boolean) + 1;

/** The header among a table's first rows, after any titles and comments; nothing if it has none, or may have none. */
export function headerOf(rows: readonly Row[]): Row | undefined {
  const table = rows.filter((row) => !isComment(row));
  const width = widthOf(table);
  const start = table.findIndex((row) => !isTitle(row, width));
  const [first, second, ...rest] = start < 0 ? [] : table.slice(start);
  if (first === undefined) return undefined;

  const body = second === undefined ? [] : [second, ...rest];
  // A line such as `Station,North` can be as long as a narrow table's rows, or nearly.
  const isPreamble = second !== undefined && filled(first) < filled(second) && cellsOf(first)[0] !== "";
  if (isPreamble && isAboveValues(second, rest)) return second;
  const marked = rows[rows.indexOf(first) - 1];
  if (marked !== undefined && isMarkedHeader(marked, width) && !isAboveValues(first, body)) {
    return isHeader(marked, [first, ...body]) ? marked : undefined;
  }
  return isHeader(first, body) ? first : undefined;
}

/** How far the widest rows reach, not counting a few stray ones. */
function widthOf(rows: readonly Row[]): number {
  const extents = rows.map(extent).sort((a, b) => b - a);
  const strays = extents.length < 3 ? 0 : Math.ceil(extents.length / 10);
  return extents[strays] ?? 0;
}

function isTitle(row: Row, width: number): boolean {
  // The column of row names often has no name itself.
  const unnamed = cellsOf(row)[0] === "" && extent(row) === width ? 1 : 0;
  return (filled(row) + unnamed) * 2 <= width;
}

/** Some tools start the header with `#`, as in `#OTU ID`, and `#` is also a name for a column of row numbers. */
function isMarkedHeader(row: Row, width: number): boolean {
  return /^#(\S|$)/.test(cellsOf(row)[0] ?? "") && filled(row) === width;
}

function isHeader(row: Row, body: readonly Row[]): boolean {
  if (isAboveValues(row, body)) return true;
  const names = cellsOf(row).filter(Boolean);
  if (!couldBeNames(row, body) || new Set(names).size < names.length) return false;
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
  return cellsOf(row).every((name, column) => {
    if (name === "" || years.includes(name)) return true;
    if (name.length > MAX_NAME_CHARACTERS || isValue(name)) return false;
    // `S1` above `S2` and `S3` is a value, not a name. Rows that repeat the header are ignored.
    const others = body.filter((below) => below.cells.join() !== row.cells.join());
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

/** Detects a wrong delimiter, encoding or header, so that the cause is reported and not each cell that it breaks. */
import { detectEncoding, SAVE_AS_UTF8 } from "../../../document/encoding.js";
import { unlessRefused } from "../../../model/finding.js";
import { chunksOf, type Content } from "../../../model/tree.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { forEachRow, type Row } from "../../../tables/rows.js";

export type Fault = readonly [message: string, hint: string];

export interface Dialect {
  readonly delimiter: string;
  /** The line of the first row with a date. What stands before it may be a title or a header. */
  readonly firstDataLine: number;
  readonly isUtf16: boolean;
}

export const COLUMNS = ["unit id", "value", "start", "stop", "attributes"];
export const LAYOUT = "Write each row as `unit id;value;start;stop;`, with semicolons and no header.";

const OTHER_DELIMITERS: Readonly<Record<string, string>> = { ",": "comma", "\t": "tab", "|": "pipe" };
const MAX_SAMPLE_ROWS = 50;

export async function detectDialect(file: string, content: Content): Promise<Dialect> {
  let delimiter = ";";
  let rows = await firstRows(file, content, delimiter);
  for (const other of Object.keys(OTHER_DELIMITERS)) {
    const otherRows = await firstRows(file, content, other);
    if (score(otherRows) > score(rows)) [delimiter, rows] = [other, otherRows];
  }
  const firstDataLine = rows.find(hasDate)?.line ?? (rows[0]?.line ?? 0) + 1;
  return { delimiter, firstDataLine, isUtf16: await isUtf16(content) };
}

/** Errors are ignored here, because `checkRows` reports them. */
async function firstRows(file: string, content: Content, delimiter: string): Promise<Row[]> {
  const rows: Row[] = [];
  await unlessRefused([], () => forEachRow(file, content, delimiter, (row) => rows.push(row) < MAX_SAMPLE_ROWS));
  return rows;
}

/** How much rows look like microdata. A date in its place outweighs any number of commas in titles. */
function score(rows: readonly Row[]): number {
  const split = rows.filter(({ cells }) => cells.length > 2);
  return split.length + split.filter(hasDate).length * MAX_SAMPLE_ROWS;
}

/** In any form: a date that is written wrongly still marks a row of data. */
function hasDate({ cells }: Row): boolean {
  return cells.slice(2, 4).some((cell) => /^\s*\d+[-./]\d+[-./]\d/.test(cell));
}

async function isUtf16(content: Content): Promise<boolean> {
  for await (const chunk of chunksOf(content)) return detectEncoding(chunk) !== "utf-8";
  return false;
}

export function checkDialect(folder: PackageFolder, file: string, dialect: Dialect): void {
  const separator = OTHER_DELIMITERS[dialect.delimiter];
  if (separator !== undefined) {
    folder.report("content", { file, line: 1 }, `The file is ${separator}-separated; expected semicolons.`, LAYOUT);
  }
  if (dialect.isUtf16) {
    folder.report(
      "content",
      { file },
      "The file is UTF-16, and microdata.no reads only UTF-8.",
      SAVE_AS_UTF8,
      "warning",
    );
  }
}

/** The fault of a row that is not data at all. */
export function nonDataRowFault(row: Row, { firstDataLine }: Dialect): Fault | undefined {
  const type = hasDate(row) ? undefined : rowType(row.cells, row.line < firstDataLine);
  return type === undefined ? undefined : [`This is a ${type}, and this format has none.`, "Delete this line."];
}

function rowType([first = "", ...rest]: readonly string[], isBeforeData: boolean): string | undefined {
  if (/^\s*(#|\/\/)/.test(first)) return "comment row";
  if (!isBeforeData) return undefined;
  if (/^sep=/i.test(first)) return "sep= line";
  // A spreadsheet pads a title with empty cells.
  if (rest.every((cell) => cell.trim() === "")) return "title row";
  return rest.slice(1, 3).some((cell) => /^\s*\p{L}/u.test(cell)) ? "header row" : undefined;
}

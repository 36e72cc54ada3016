/** Works out how a CSV or TSV file was saved, from its first bytes. */
import { isAscii, isUtf8 } from "node:buffer";
import { detectEncoding } from "../document/encoding.js";
import { unlessRefused } from "../model/finding.js";
import { firstBytes, type Content } from "../model/tree.js";
import { unzipped } from "./gzip.js";
import { isComment } from "./header.js";
import { forEachRow, type Row, type Sheet } from "./rows.js";

const OPENING_BYTES = 65_536;
const MAX_SAMPLE_ROWS = 100;
/** Of two that fit equally, the earlier wins. A comma comes last, since it is also a decimal mark and common in text. */
const DELIMITERS = ["\t", ";", "|", ","];
/** Excel's way to name the delimiter, on a line before the table. */
const SEP_LINE = /^"?sep=([^\r\n"])"?[,;\t]* *(?=[\r\n])/i;
/** Other legacy encodings, read as Windows-1252, give runs of accented letters, or signs that words do not have. */
const NOT_WESTERN = /[\x80-\xff]{3}|[\x81\x83\x86-\x90\x98-\x9f\xa1-\xa8\xac\xaf\xb6\xb8\xb9\xbc\xbe\xd0\xde\xf0\xfe]/;

/** The file's one table, or none if it is a `.txt` file that holds something else. */
export async function textSheets(file: string, stored: Content, isPlainText: boolean): Promise<Sheet[]> {
  const content = await unzipped(file, stored);
  const opening = await firstBytes(content, OPENING_BYTES);
  const legacy = isAscii(opening) ? laterLegacyOf(content) : legacyOf(opening);
  const encoding = legacy === undefined ? detectEncoding(opening) : "windows-1252";
  const text = new TextDecoder(encoding).decode(opening);
  if (isPlainText && !isTabbedTable(await firstRows(file, text, "\t"))) return [];
  const named = SEP_LINE.exec(text)?.[1];
  const separator = named ?? (isPlainText ? "\t" : await delimiterOf(file, text));
  const firstLine = named === undefined ? 1 : 2;
  const sheet: Sheet = {
    name: undefined,
    legacy,
    dialect: { separator, encoding },
    forEachRow: (visit) => forEachRow(file, content, separator, (row) => row.line < firstLine || visit(row), encoding),
  };
  return [sheet];
}

/** Where the bytes are at hand, an accent far down still decides. In an unknown encoding, the rows before it are kept. */
function laterLegacyOf(content: Content): Sheet["legacy"] {
  return Buffer.isBuffer(content) && legacyOf(content) === "likely" ? "likely" : undefined;
}

function legacyOf(opening: Buffer): Sheet["legacy"] {
  if (isAscii(opening) || detectEncoding(opening) !== "utf-8") return undefined;
  // The first character outside ASCII decides, so that one stray byte does not garble a file that is otherwise UTF-8.
  const first = opening.findIndex((byte) => byte > 0x7f);
  const isCutOff = opening.length >= OPENING_BYTES && first > opening.length - 4;
  if (isCutOff) return undefined;
  if ([2, 3, 4].some((length) => isUtf8(opening.subarray(first, first + length)))) return undefined;
  return NOT_WESTERN.test(opening.toString("latin1")) ? "unknown" : "likely";
}

async function firstRows(file: string, text: string, delimiter: string): Promise<Row[]> {
  const rows: Row[] = [];
  // The opening may end inside a quote.
  await unlessRefused([], () =>
    forEachRow(file, Buffer.from(text), delimiter, (row) => isComment(row) || rows.push(row) < MAX_SAMPLE_ROWS),
  );
  return rows;
}

/** Prose has tabs too, but to indent or align, and so not equally many between the words of most lines. */
function isTabbedTable(rows: readonly Row[]): boolean {
  const widths = rows.filter(({ cells }) => cells.filter(Boolean).length > 1).map(({ cells }) => cells.length);
  const alike = widths.filter((width) => width === widths[widths.length >> 1]).length;
  return alike > 1 && alike * 3 >= rows.length * 2;
}

/** The delimiter that splits the most rows into the same number of cells; for a single column, one that splits none. */
async function delimiterOf(file: string, text: string): Promise<string> {
  const unused = DELIMITERS.find((candidate) => !text.includes(candidate));
  let best = { delimiter: unused ?? ",", rows: 0, width: 0 };
  for (const delimiter of DELIMITERS.filter((candidate) => text.includes(candidate))) {
    const widths = (await firstRows(file, text, delimiter)).map(({ cells }) => cells.length);
    const tally = new Map<number, number>();
    const afterTitles = widths.slice(widths.findIndex((width) => width > 1));
    for (const width of afterTitles) tally.set(width, (tally.get(width) ?? 0) + 1);
    for (const [width, rows] of tally) {
      // In a table of one column, a delimiter is only part of some values.
      const isTable = width > 1 && rows >= (tally.get(1) ?? 0) / 2;
      if (isTable && (rows > best.rows || (rows === best.rows && width > best.width))) {
        best = { delimiter, rows, width };
      }
    }
  }
  return best.delimiter;
}

import { unlessRefused, type Finding } from "../model/finding.js";
import { shorten } from "../text/wording.js";
import { unzipped } from "./gzip.js";
import { MAX_HEADER_SEARCH_ROWS, headerOf, isComment } from "./header.js";
import type { Row, Sheet } from "./rows.js";
import { MAX_CELL_CHARACTERS, MAX_COLUMNS, MAX_ROWS, MAX_TEXT_BYTES, rowLimit, type Sample } from "./sample.js";
import { openSheets, WORKBOOK_FILE } from "./sheets.js";

export async function sheetSamples(path: string, stored: Buffer, limit: number): Promise<Sample[]> {
  const bytes = await unzipped(path, stored);
  const opening = WORKBOOK_FILE.test(path) ? bytes : openingOf(bytes);
  const sheets = await openSheets(path, opening);
  const samples: Sample[] = [];
  // Text in an encoding that is not known would be shown garbled.
  for (const sheet of sheets.filter(({ legacy }) => legacy !== "unknown").slice(0, limit)) {
    samples.push(await sampleOf(sheet, opening.length < bytes.length));
  }
  return samples;
}

/** Lines are limited as well as bytes, since an empty one costs the parser as much as a row. */
function openingOf(bytes: Buffer): Buffer {
  const end = Math.min(bytes.length, MAX_TEXT_BYTES);
  let lines = 0;
  let at = 0;
  for (; at < end && lines <= MAX_ROWS + MAX_HEADER_SEARCH_ROWS; at++) {
    if (bytes[at] === 0x0d || (bytes[at] === 0x0a && bytes[at - 1] !== 0x0d)) lines++;
  }
  return bytes.subarray(0, at);
}

async function sampleOf(sheet: Sheet, isCut: boolean): Promise<Sample> {
  const rows: Row[] = [];
  const refusals: Finding[] = [];
  let width = 0;
  let total = 0;
  await unlessRefused(refusals, () =>
    sheet.forEachRow(({ cells, line }) => {
      width = Math.max(width, cells.findLastIndex((cell) => cell !== "") + 1);
      if (total++ === rows.length && rows.length < rowLimit(width) + MAX_HEADER_SEARCH_ROWS) {
        rows.push({ line, cells: cells.slice(0, MAX_COLUMNS).map((cell) => shorten(cell, MAX_CELL_CHARACTERS)) });
      }
      return true;
    }),
  );
  const header = headerOf(rows.slice(0, MAX_HEADER_SEARCH_ROWS));
  const firstUncommented = rows.findIndex((row) => !isComment(row));
  const start = header === undefined ? Math.max(firstUncommented, 0) : rows.indexOf(header) + 1;
  // Where the file was cut, its last row may be only half there.
  const count = Math.max(total - start - Number(isCut), 0);
  const body = rows.slice(start, start + Math.min(count, rowLimit(width)));
  const columns = Array.from({ length: Math.min(width, MAX_COLUMNS) }, (_, at) => ({
    name: header?.cells[at]?.trim(),
    values: body.map(({ cells }) => cells[at]?.trim() ?? ""),
  }));
  return {
    name: sheet.name,
    dialect: sheet.dialect,
    columns,
    width,
    rows: count,
    isCounted: !isCut && refusals.length === 0,
  };
}

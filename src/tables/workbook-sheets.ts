/** Reads an untrusted xlsx file. The library sets no bounds, so they are checked before it starts. */
import { zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { zipMembers } from "../archive/members.js";
import { errorMessage } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { bytesOf, type Content } from "../model/tree.js";
import { byteSize, count, shorten } from "../text/wording.js";
import type { Sheet } from "./rows.js";

const MAX_UNPACKED_BYTES = 50_000_000;
const MAX_PARTS = 5000;
/** The library fills the rectangle up to a sheet's furthest value. */
const MAX_CELLS = 5_000_000;
/** What a row costs in cells, even an empty one. */
const ROW_COST = 4;
/** This much XML costs as much as a cell. */
const BYTES_PER_CELL = 10;
/** Several sheets can name one part, which is then read for each. All reads together may cost this many times `MAX_CELLS`. */
const MAX_READINGS = 5;

/** Each `r` attribute that places a row or a cell. The second group is set where the element is plainly empty. */
const REFERENCE = /[\s:"']r\s*=\s*["'](?!http)([^"']{0,40})(["'](?: [\w:]{1,30}="[\w.:]{0,30}"){0,20} ?\/>)?/g;

export async function workbookSheets(file: string, content: Content): Promise<Sheet[]> {
  const bytes = await bytesOf(content);
  const parts = await refusingDamage(file, () => xmlParts(file, bytes));
  requireFewCells(file, [...parts.values()]);
  const unpacked = new Blob([zipSync(Object.fromEntries(parts), { level: 0 })]);
  // Numbers stay as they are written, so that none loses digits.
  const sheets = await refusingDamage(file, () => readWorkbook(unpacked, { parseNumber: String }));
  // Despite the library's types, a sheet that is a chart, a dialog or a macro has no data.
  return sheets.filter(({ data }) => Array.isArray(data)).map(({ sheet, data }) => sheetOf(sheet, data));
}

/** On a damaged file, the libraries for zip and xlsx can throw anything. */
async function refusingDamage<T>(file: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = `This is not a whole, unencrypted xlsx workbook: ${shorten(errorMessage(error), 200)}`;
    throw new Refusal(
      "syntax",
      { file },
      message,
      "Open it in a spreadsheet program, and save it again as xlsx or CSV.",
    );
  }
}

function tooLarge(file: string, what: string): Refusal {
  return new Refusal(
    "limit",
    { file },
    `The workbook is not read, because ${what}.`,
    "Save its tables as CSV or Parquet.",
  );
}

async function xmlParts(file: string, bytes: Buffer): Promise<Map<string, Buffer>> {
  const parts = new Map<string, Buffer>();
  let members = 0;
  let total = 0;
  for await (const { name, size, content } of zipMembers(bytes)) {
    const isXml = /\.(xml|rels)$/.test(name);
    members++;
    total += isXml ? size : 0;
    if (members > MAX_PARTS || total > MAX_UNPACKED_BYTES) {
      throw tooLarge(file, `it unpacks to more than ${byteSize(MAX_UNPACKED_BYTES)} or ${count(MAX_PARTS, "part")}`);
    }
    if (isXml) parts.set(name, await bytesOf(content));
  }
  return parts;
}

function requireFewCells(file: string, parts: readonly Buffer[]): void {
  const texts = parts.map((part) => part.toString("latin1"));
  const costs = texts.filter((text) => text.includes("sheetData")).map(costOf);
  const sheets = texts.reduce((sum, text) => sum + (text.match(/[<:]sheet[\s/>]/g)?.length ?? 0), 0);
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  if (total <= MAX_CELLS && sheets * Math.max(0, ...costs) <= MAX_CELLS * MAX_READINGS) return;
  throw tooLarge(file, `its rows and columns span more than ${count(MAX_CELLS, "cell")}`);
}

function costOf(xml: string): number {
  let rows = 0;
  let filledRows = 0;
  let columns = 0;
  for (const [, reference = "", isEmpty] of xml.matchAll(REFERENCE)) {
    const [, letters = "", digits] = /^([A-Z]{0,3})(\d{1,7})$/.exec(reference) ?? [];
    if (digits === undefined) return Infinity;
    rows = Math.max(rows, Number(digits));
    if (isEmpty !== undefined) continue;
    filledRows = Math.max(filledRows, Number(digits));
    columns = Math.max(columns, columnNumber(letters));
  }
  return Math.max(filledRows * columns, rows * ROW_COST, xml.length / BYTES_PER_CELL);
}

/** `A` is 1, and `AA` 27. */
function columnNumber(letters: string): number {
  return Buffer.from(letters).reduce((number, code) => number * 26 + code - 64, 0);
}

function sheetOf(name: string, data: readonly (readonly unknown[])[]): Sheet {
  return {
    name,
    forEachRow(visit) {
      for (const [at, values] of data.entries()) {
        const cells = values.map(textOf);
        if (cells.some(Boolean) && !visit({ cells, line: at + 1 })) break;
      }
      return Promise.resolve();
    },
  };
}

function textOf(value: unknown): string {
  if (typeof value === "string" || typeof value === "boolean" || typeof value === "number") return String(value);
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return "";
  return value.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
}

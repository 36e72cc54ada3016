/** Finds rows below a header that may be no data, and would make a table's figures wrong. */
import { cellsOf, extent, filled, indent, isAfterGap, isComment } from "./header.js";
import type { Row } from "./rows.js";

const MAX_FOOTER_ROWS = 10;
const TOTAL =
  /^((grand |sub-?)?totals?|sum|summe|gesamt|insgesamt|mean|average|avg|median|mittelwert|moyenne)( ?[:(].*)?$/i;
/** As in `North Total`. It may name the last of a few levels of groups. */
const TOTAL_WORD = /\b((sub)?totals?|sum|(zwischen)?summe|(ins)?gesamt)\b/i;
const MAX_GROUP_COLUMNS = 3;
/** Searching every row would slow the build of a large table. */
const MAX_GROUP_ROWS = 1000;
const NOTE = /^(\*|(notes?|sources?|quelle)\b)|:|\S+ \S+ \S/i;

/** A row that is too long or too short, repeats the header, or reads as a note or a total. */
export function strayRow(header: Row | undefined, body: readonly Row[], isText: boolean): Row | undefined {
  const model = header ?? body[0];
  if (model === undefined) return undefined;
  const least = extent(model);
  const most = model.cells.length;
  const isRagged = (row: Row): boolean => row.cells.length < least || (row.cells.length > most && extent(row) > most);
  const isRepeat = ({ cells }: Row): boolean => header?.cells.every((name, at) => name === cells[at]) ?? false;
  const misfit = body.find((row) => (isText && isRagged(row)) || isRepeat(row));
  return misfit ?? subtotalOf(body, indent(model)) ?? footerOf(body, filled(model));
}

/** The first subtotal adds up all the rows above it, which tells it from a value such as `total nitrogen`. */
function subtotalOf(body: readonly Row[], margin: number): Row | undefined {
  const isLabel = (cell: string, column: number): boolean =>
    column < margin + MAX_GROUP_COLUMNS && TOTAL_WORD.test(cell);
  const at = body.slice(0, MAX_GROUP_ROWS).findIndex(({ cells }) => cells.some(isLabel));
  const row = body[at];
  return row !== undefined && hasSum(row, body.slice(0, at)) ? row : undefined;
}

function footerOf(body: readonly Row[], width: number): Row | undefined {
  const labelOf = (row: Row): string => cellsOf(row).find(Boolean) ?? "";
  const start = Math.max(body.length - MAX_FOOTER_ROWS, 1);
  return body.slice(start).find((row, at) => {
    const above = body[start + at - 1];
    if (above === undefined || width === 1) return false;
    const label = labelOf(row);
    // A label that comes again and again is a category.
    if (TOTAL.test(label)) return body.filter(({ cells }) => cells[indent(row)]?.trim() === label).length === 1;
    const isSparse = filled(row) < filled(above);
    const isAmidData = filled(row) * 2 > width && body.slice(start + at).some((below) => filled(below) >= width);
    if (isSparse && isAfterGap(row, above) && !isAmidData) return true;
    const isNote = isComment(row) || (filled(row) <= 2 && NOTE.test(label) && !NOTE.test(labelOf(above)));
    // What also starts a full row is a value, however it reads.
    if (isSparse && isNote) return !body.some((other) => labelOf(other) === label && filled(other) >= width);
    return row === body.at(-1) && indent(row) > indent(above) && hasSum(row, body.slice(0, -1));
  });
}

function hasSum(row: Row, above: readonly Row[]): boolean {
  const numberOf = (cell = ""): number => Number(cell.replace(",", ".")) || 0;
  return row.cells.some((cell, column) => {
    const sum = above.reduce((total, { cells }) => total + numberOf(cells[column]), 0);
    return above.length > 1 && sum !== 0 && Math.abs(numberOf(cell) / sum - 1) < 1e-9;
  });
}

import { workbook as write } from "../../src/run/trial/workbook.js";

/** An xlsx file's bytes, from each sheet's rows by its name. A row has at most 26 cells. */
export const workbook = (sheets) =>
  write(Object.entries(sheets).map(([name, rows]) => ({ name, rows: rows.map((row) => row.map(String)) })));

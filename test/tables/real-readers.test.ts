import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseNumber } from "numfmt";
import { tableViews } from "../../src/tables/views.js";
import { checkPackage } from "../support/data.js";
import { folder } from "../support/folders.js";
import { describeWith } from "../support/tools.js";

const SCRIPT = fileURLToPath(new URL("real-readers.py", import.meta.url));
const SEED = process.env.ACCESSION_TEST_SEED ?? "1";
const TABLES_PER_DIALECT = "4";
/** Showing no figure is never wrong, so without a limit a reader that declined everything would pass. */
const MAX_DECLINED = 4;

const FIND_READERS =
  "from importlib.util import find_spec; assert all(map(find_spec, ['pandas', 'polars', 'pyarrow', 'openpyxl']))";
const hasReaders = spawnSync("python3", ["-c", FIND_READERS]).status === 0;

/** Excel keeps 15 digits, and a reader may round the last of them either way. */
const rounded = (number) => Number(number.toPrecision(13));

/** A number as it is, and a date in milliseconds since 1970. */
function position(text, type, path) {
  if (type !== "date" && path.endsWith(".xlsx")) return rounded(Number(text) || parseNumber(text).value);
  if (type !== "date") return rounded(Number(text.replace(",", ".")));
  return Date.parse(text.includes(":") ? `${text.replace(" ", "T")}Z` : text);
}

/** Where nothing tells whether `2,671` has decimals or thousands, it is left as text. */
function hasFigures({ profile, first }) {
  if (profile === undefined) return false;
  return profile.type !== "text" || !first.some((value) => /^\d{1,3},\d{3}$/.test(value));
}

function figuresOf({ name, profile: { type, missing, histogram } }, path) {
  return {
    name,
    type,
    missing,
    range: histogram && [histogram.least, histogram.greatest].map((end) => position(end, type, path)),
  };
}

describeWith("pandas, polars, pyarrow and openpyxl", hasReaders)("tables that real libraries write", () => {
  const tables = [];

  beforeAll(async () => {
    const root = folder();
    for (const theirs of JSON.parse(execFileSync("python3", [SCRIPT, root, SEED, TABLES_PER_DIALECT]))) {
      const bytes = readFileSync(join(root, theirs.path));
      const views = await tableViews([{ path: theirs.path, size: bytes.length, read: async () => bytes }]);
      const ours = views?.tables[0];
      tables.push({ theirs, bytes, ours: ours?.columns.every(hasFigures) ? ours : undefined });
    }
  }, 120_000);

  test("have the rows, columns, types, ranges and missing values that those libraries read", () => {
    for (const { theirs, ours } of tables.filter(({ ours }) => ours)) {
      const columns = theirs.columns.map((column) => ({ ...column, range: column.range?.map(rounded) }));
      expect({
        path: ours.path,
        rows: ours.rows,
        columns: ours.columns.map((column) => figuresOf(column, ours.path)),
      }).toEqual({
        ...theirs,
        columns,
      });
    }
  });

  test("are seldom declined", () => {
    expect(tables.length).toBeGreaterThan(20 * MAX_DECLINED);
    const declined = tables.filter(({ ours }) => !ours).map(({ theirs }) => theirs.path);
    expect(declined.length > MAX_DECLINED ? declined : []).toEqual([]);
  });

  test("are recorded with the same columns", async () => {
    for (const { theirs, bytes } of tables.filter(({ ours }) => ours)) {
      const { path, columns } = theirs;
      const { record } = await checkPackage({ "package.yml": "Summary: Ponds.\n", [path]: bytes });
      const names = record.tables?.[0].columns.map(({ name }) => name);
      expect({ path, names }).toEqual({ path, names: columns.map(({ name }) => name).filter(Boolean) });
    }
  });
});

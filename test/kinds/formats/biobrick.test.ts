import { parquetWriteBuffer } from "hyparquet-writer";
import initSqlJs from "sql.js";
import { stringify } from "yaml";
import { checkPackage, expectFindings } from "../../support/data.js";

const columnData = [
  { name: "leaf", data: ["a"], type: "STRING" },
  { name: "area", data: [1.5], type: "DOUBLE" },
  { name: "lobes", data: [3], type: "INT32" },
];
const COLUMNS =
  "[{column_name: leaf, logical: VARCHAR, physical: BYTE_ARRAY}, {column_name: area, logical: DOUBLE, physical: DOUBLE}, {column_name: lobes, logical: int64, physical: INT32}]";
const TABLES =
  "CREATE TABLE IF NOT EXISTS \"plots\" (\n  `Plot.Id` integer, -- the key\n  note TEXT DEFAULT 'a;b'\n);\nCREATE INDEX i ON plots(note);";
const MANIFEST = {
  brick: "leaf",
  version: "v1.0.0",
  description: "Leaves.",
  assets: {
    "a.parquet": { description: "A.", schema: COLUMNS },
    "sub/b.sqlite": { description: "B.", schema: TABLES },
  },
};
let files;
beforeAll(async () => {
  const database = new (await initSqlJs()).Database();
  database.run("CREATE TABLE plots ([Plot.Id] INTEGER, note TEXT DEFAULT 'a;b'); CREATE VIEW v AS SELECT 1");
  files = {
    "brick/a.parquet": new Uint8Array(parquetWriteBuffer({ columnData })),
    "brick/sub/b.sqlite": database.export(),
  };
});
const brick = (change = (text) => text, more = {}) =>
  checkPackage({ "BIOBRICK.yaml": change(stringify(MANIFEST, { lineWidth: 0 })), ...files, ...more });

test("passes with unquoted or quoted schema text, and lists the real columns", async () => {
  const { findings, record } = await brick();
  expect({ findings, tables: record.tables }).toMatchObject({
    findings: [],
    tables: [
      { columns: [{ name: "leaf", type: "STRING" }, {}, {}] },
      { name: "plots", columns: [{ name: "Plot.Id", type: "INTEGER" }, {}] },
    ],
  });
  expectFindings(await brick((text) => text.replace(JSON.stringify(COLUMNS), `'${COLUMNS.replace(/\w+/g, '"$&"')}'`)));
});

test.each([
  [
    "name: area",
    "name: size",
    /^error content BIOBRICK.yaml:7 .*Expected: leaf, size, lobes. Actual: leaf, area, lobes/,
  ],
  ["logical: DOUBLE", "logical: VARCHAR", /^error .*Expected: VARCHAR, stored as DOUBLE. Actual: DOUBLE/],
  ["physical: INT32", "physical: INT64", /^warning .*"lobes"/],
  [", physical: DOUBLE", "", /not a list of columns.*physical is missing/],
  ["note TEXT", "note REAL", /"plots".*Expected: .*note real.*Actual: .*note text/],
  ["v1.0.0", "v1.0.1", /version-mismatch/],
  ["description: Leaves.", "Description: Leaves.", /^error schema/],
])("with %s as %s", async (from, to, finding) =>
  expectFindings(await brick((text) => text.replace(from, to)), finding),
);

test.each([
  [{ "brick/a.parquet": null }, /missing-file BIOBRICK.yaml:5/],
  [{ "brick/c.hdt": "" }, /"brick\/c.hdt".*not listed/],
  [{ "brick/a.parquet": "PAR1" }, /not a Parquet file/],
  [{ "brick/sub/b.sqlite": "SQLite format 3\0 and no more" }, /not a SQLite database/],
])("with the files %j", async (more, finding) => expectFindings(await brick(undefined, more), finding));

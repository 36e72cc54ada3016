import fc from "fast-check";
import { parquetWriteBuffer } from "hyparquet-writer";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import { readContents } from "../../../src/site/content/contents.js";
import { Tables } from "../../../src/site/pages/package/tables.js";
import { markupOf } from "../../../src/site/pages/parts/markup.js";
import { tableViews } from "../../../src/tables/views.js";
import { checkRuns, checkSnappy, checkThrift, readerOf } from "../../../src/tables/parquet-guards.js";
import { profileOf } from "../../../src/tables/profile.js";
import { workbook } from "../../support/workbook.js";

const many = (length, make) => Array.from({ length }, (_, at) => make(at));
const filesOf = (files) =>
  Object.entries(files).map(([path, content]) => {
    const bytes = Buffer.from(content);
    return { path, size: bytes.length, sha256: "", served: path, read: async () => bytes };
  });
const viewsOf = (files) => tableViews(filesOf(files));
const outline = ({ columns }) => columns.map(({ name, type, first }) => `${name} ${type}: ${first.join("|")}`);
const textOf = (views) => markupOf(Tables({ shown: {}, views })).replace(/<[^>]*>/g, "");
const parquet = (columnData, options) => parquetWriteBuffer({ columnData, ...options });

async function sqlite(sql) {
  const database = new (await initSqlJs()).Database();
  database.exec(sql);
  return database.export();
}

test.each([
  ["t.csv", "Pond survey\n\npond;depth\nnorth;2,5\nsouth;\n", ["pond text: north|south", "depth number: 2,5|"]],
  ["t.tsv", "1\t0301\n2\t0302\n", ["undefined undefined: 1|2", "undefined undefined: 0301|0302"]],
  ["t.xlsx", workbook({ Ponds: [["depth"], [2], [3]] }), ["depth integer: 2|3"]],
  [
    "t.parquet",
    parquet(
      [
        { name: "pond", data: ["north", null, "north"], type: "STRING" },
        { name: "depth", data: [0.1, 2, 3], type: "FLOAT" },
        { name: "id", data: [2n ** 60n, 1n, 2n], type: "INT64", encoding: "DELTA_BINARY_PACKED" },
        { name: "dry", data: [true, null, false], type: "BOOLEAN" },
        { name: "shape", data: [Uint8Array.of(1, 0), Uint8Array.of(255), Uint8Array.of(97)], type: "BYTE_ARRAY" },
      ],
      { rowGroupSize: 2 },
    ),
    [
      "pond string: north||north",
      "depth float: 0.1|2|3",
      "id int64: 1152921504606846976|1|2",
      "dry boolean: true||false",
      "shape byte_array: (2 bytes)|(1 byte)|a",
    ],
  ],
])("%s has its types and first rows", async (path, content, expected) => {
  expect((await viewsOf({ [path]: await content })).tables.map(outline)).toEqual([expected]);
});

test("a manifest's columns are used, and guessed ones are not", async () => {
  const withRecorded = async (columns) =>
    outline((await tableViews(filesOf({ "t.csv": "1;2\n3;4\n" }), [{ path: "t.csv", columns }])).tables[0]);
  expect(await withRecorded([{ name: "id", type: "STRING" }, { name: "depth" }])).toEqual([
    "id STRING: 1|3",
    "depth integer: 2|4",
  ]);
  expect(await withRecorded([{ name: "1;2" }])).toEqual(["undefined undefined: 1|3", "undefined undefined: 2|4"]);
});

test("a database shows only what it stores", async () => {
  const bytes = await sqlite(`
    CREATE TABLE "a""b" (id INTEGER, photo, doubled AS (id * 2));
    INSERT INTO "a""b" VALUES (1152921504606846977, x'0001');
    CREATE TABLE keyed (k TEXT PRIMARY KEY) WITHOUT ROWID;
    INSERT INTO keyed VALUES ('a');
    CREATE VIEW endless AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n;
    CREATE TRIGGER guard AFTER INSERT ON "a""b" BEGIN SELECT * FROM endless; END;
    PRAGMA writable_schema = ON;
    INSERT INTO sqlite_master VALUES ('table', 'v', 'v', 0, 'CREATE /**/ VIRTUAL TABLE v USING absent(a)');`);
  expect((await viewsOf({ "t.db": bytes })).tables.map(outline)).toEqual([
    ["id integer: 1152921504606846977", "photo text: (2 bytes)", "doubled undefined: "],
    ["k text: a"],
  ]);
});

test("the page says what its figures cover", async () => {
  const long = await viewsOf({ "t.csv": `depth\n${"12\n".repeat(60_000)}` });
  expect(textOf(long)).toMatch(/At least 50,199 rows.*cover only the first 50,000 rows/);
  const row = (make) => `${many(60, make).join()}\n`;
  const wide = await viewsOf({ "t.csv": row((at) => `c${at}`) + row(String).repeat(6000) });
  expect(textOf(wide)).toMatch(/csv6,000 rows · 60 columns.*first 50 columns.*first 5,000 rows/);
  expect(textOf(await viewsOf({ "t.csv": "depth\n1\n2\n" }))).not.toMatch(/first|least/);
});

test("a failure that is not the file's fault is not passed off as an unread file", async () => {
  const [file] = filesOf({ "t.csv": "depth" });
  await expect(tableViews([{ ...file, read: async () => undefined }])).rejects.toThrow(TypeError);
});

test("damaged files, and those past the limit, are named", async () => {
  const damaged = { "t.parquet": "PAR1", "t.xlsx": "PK", "t.db": "SQLite format 3\0 and no more", "t.csv": "" };
  expect(await viewsOf(damaged)).toEqual({ tables: [], unread: Object.keys(damaged) });
  const { tables, unread } = await viewsOf(Object.fromEntries(many(21, (at) => [`${at}.csv`, "depth\n1\n"])));
  expect(tables).toHaveLength(20);
  expect(unread).toEqual(["20.csv"]);
});

test.each([
  [80, ["0", "0"]],
  [100_000, []],
])("a Zstandard page of 80 bytes that unpacks to %i has the values %j", async (size, first) => {
  // A frame with one block, which repeats a zero byte.
  const frame = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 0x38, 0, 0, 0, 0]);
  frame.writeUIntLE(size * 8 + 3, 6, 3);
  const column = { name: "a", data: many(10, () => 0), type: "DOUBLE", nullable: false, encoding: "PLAIN" };
  const bytes = parquet([column], { codec: "ZSTD", compressors: { ZSTD: () => frame } });
  expect((await viewsOf({ "t.parquet": bytes })).tables[0].columns[0].first.slice(0, 2)).toEqual(first);
});

test("a Parquet page that inflates is not read", async () => {
  const bytes = parquet([{ name: "a", data: many(1_200_000, () => true), type: "BOOLEAN" }], {
    rowGroupSize: 2_000_000,
    pageSize: 100_000_000,
  });
  expect(textOf(await viewsOf({ "t.parquet": bytes }))).toMatch(/1,200,000 rows.*Values not read/);
});

test.each([
  ["a run of a billion values", (bytes) => checkRuns(readerOf(bytes), 1, 10), [0xfe, 0xff, 0xff, 0xff, 0x07, 1]],
  ["a list without its items", (bytes) => checkThrift(readerOf(bytes)), [0x19, 0xf9, 0xff, 0xff, 0xff, 0x0e, 0]],
  ["a literal of negative length", checkSnappy, [10, 0xfc, 0xfa, 0xff, 0xff, 0xff, 0]],
])("Parquet with %s is refused before it is decoded", (_, check, bytes) => {
  expect(() => check(Uint8Array.from(bytes))).toThrow();
});

test("a Parquet file with changed bytes is shown or named", async () => {
  const whole = Buffer.from(parquet([{ name: "a", data: many(99, (at) => (at % 5 ? `v${at % 3}` : null)) }]));
  const changes = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { maxLength: 4 });
  const property = fc.asyncProperty(changes, async (list) => {
    const bytes = Buffer.from(whole);
    for (const [at, byte] of list) bytes[at] = byte;
    expect(textOf(await viewsOf({ "t.parquet": bytes }))).toContain("t.parquet");
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  [["1", "3", "3", "NA"], { type: "integer", missing: 1, histogram: { least: "1", greatest: "3", bins: [1, 2] } }],
  [["2026-03-01", "2026-01-01 10:00"], { type: "date", histogram: { least: "2026-01-01 10:00" } }],
  [["1,200", "900"], { type: "text" }],
  [["1e999", "1"], { type: "number", histogram: undefined }],
  [["b", "a", "b"], { distinct: 2, commonest: Object.entries({ b: 2, a: 1 }) }],
])("the profile of %j", (values, expected) => {
  expect(profileOf(values)).toMatchObject(expected);
});

describe("which versions show rows", () => {
  const version = (files, published = {}) => ({
    kind: "data",
    metadata: {},
    readme: "README.md",
    published: published ?? undefined,
    files: filesOf({ "README.md": "Ponds.", "t.csv": "depth\n1\n", ...files }),
  });
  const contentsOf = async (versions, leading = versions[0]) => {
    for (const [at, shown] of versions.entries()) shown.version = `1.0.${versions.length - at}`;
    const read = await readContents({ versions, leading }, ({ files }) => files);
    return Array.from(read.values(), ({ contents }) => contents);
  };

  test("the leading one and the two highest other releases, but no preview", async () => {
    const versions = [version({}, null), ...many(4, () => version())];
    const contents = await contentsOf(versions, versions[4]);
    expect(contents.map(({ tables }) => tables !== undefined)).toEqual([false, true, true, false, true]);
  });

  test.each([
    { "A.json": '{"temporalityType": "STATUS", "sensitivityLevel": "PERSON_GENERAL"}' },
    { "pack/spatialpack.json": '{"security": {"classification": "internal"}}' },
  ])("not a release that is restricted today: %j", async (files) => {
    expect(await contentsOf([version(files)])).toEqual([{ credit: {}, isRestricted: true }]);
  });
});

import { parquetWriteBuffer } from "hyparquet-writer";
import { tableViews } from "../../src/tables/views.js";
import { checkPackage, expectFindings } from "../support/data.js";

const plain = (bytes) => checkPackage({ "package.yml": "Summary: Ponds.\n", "t.parquet": bytes });
const brick = (bytes) =>
  checkPackage({
    "BIOBRICK.yaml":
      "brick: leaf\nversion: 1.0.0\ndescription: Ponds.\nassets:\n  t.parquet:\n    description: All.\n    schema: '[]'\n",
    "brick/t.parquet": bytes,
  });
const written = (columnData, options) => new Uint8Array(parquetWriteBuffer({ columnData, ...options }));

function withFooter(footer) {
  const length = Buffer.alloc(4);
  length.writeUInt32LE(footer.length);
  return Buffer.concat([Buffer.from("PAR1"), Buffer.from(footer), length, Buffer.from("PAR1")]);
}

test.each([
  ["a list of 30 million items that are not there", [0x19, 0xfc, 0x80, 0x87, 0xa7, 0x0e, 0]],
  // A root with one child, which has -1 children; no rows and no row groups.
  [
    "a negative number of columns",
    [0x29, 0x2c, 0x48, 1, 0x72, 0x15, 2, 0, 0x48, 1, 0x61, 0x15, 1, 0, 0x16, 0, 0x19, 0x0c, 0],
  ],
])("a footer with %s gives a finding", async (_, footer) => {
  expectFindings(
    await plain(withFooter(footer)),
    /^notice syntax t.parquet No columns are recorded\. This is not a Parquet/,
  );
  expectFindings(await brick(withFooter(footer)), /^error content brick\/t.parquet This is not a Parquet/);
});

test.each([
  ["more than 2 MB", () => written([{ name: "a", data: [1] }], { kvMetadata: [{ key: "k", value: "v".repeat(2e6) }] })],
  ["more than 5,000 row groups", () => written([{ name: "a", data: Array(5001).fill(1) }], { rowGroupSize: 1 })],
])("a sound footer with %s is left unread, and is no error", async (_, bytes) => {
  expectFindings(await plain(bytes()), /^notice limit t.parquet No columns are recorded\. .*too large/);
  expectFindings(await brick(bytes()), /^warning unchecked BIOBRICK.yaml/, /^notice limit/);
});

test("the columns of a long file are recorded, with GeoParquet's types", async () => {
  const geo = { key: "geo", value: JSON.stringify({ columns: { shape: { encoding: "WKB" } } }) };
  const columnData = [{ name: "shape", data: [new Uint8Array(2_100_000)], type: "BYTE_ARRAY" }];
  const bytes = written(columnData, { kvMetadata: [geo], codec: "UNCOMPRESSED" });
  expect(bytes.length).toBeGreaterThan(2_100_000);
  expect((await plain(bytes)).record.tables).toEqual([
    { path: "t.parquet", columns: [{ name: "shape", type: "GEOMETRY" }] },
  ]);
});

test.each([
  [true, "2026-05-03T08:15:00Z"],
  [false, "2026-05-03T08:15:00"],
])("a time says whether it is in UTC: %s", async (isAdjustedToUTC, shown) => {
  const logical_type = { type: "TIMESTAMP", isAdjustedToUTC, unit: "MILLIS" };
  const schema = [
    { name: "root", num_children: 1 },
    { name: "at", type: "INT64", repetition_type: "REQUIRED", logical_type },
  ];
  const bytes = Buffer.from(written([{ name: "at", data: [BigInt(Date.UTC(2026, 4, 3, 8, 15))] }], { schema }));
  const { tables } = await tableViews([{ path: "t.parquet", size: bytes.length, read: async () => bytes }]);
  expect(tables[0].columns[0]).toMatchObject({ first: [shown], profile: { type: "date" } });
});

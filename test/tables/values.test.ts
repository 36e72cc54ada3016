import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { tablesIn } from "../../src/tables/columns.js";
import { profileOf } from "../../src/tables/profile.js";
import { tallyOf } from "../../src/tables/tally.js";
import { numberOf } from "../../src/tables/values.js";
import { tableViews } from "../../src/tables/views.js";

const fileOf = (path, text) => {
  const bytes = Buffer.from(text);
  const content = async function* () {
    yield bytes;
  };
  return { path, size: bytes.length, content, read: async () => bytes };
};
const viewsOf = (path, text) => tableViews([fileOf(path, text)]);
const figures = ({ type, missing, histogram }) =>
  [type, histogram && `${histogram.least} to ${histogram.greatest}`, missing && `${missing} missing`]
    .filter(Boolean)
    .join(", ");

async function recordOf(path, text) {
  const notices = [];
  const tables = await tablesIn([fileOf(path, text)], [], (_rule, _path, message) => notices.push(message));
  return { columns: tables.flatMap(({ columns }) => columns.map(({ name }) => name)), notices };
}

test.each([
  ["24|n/a|45|nan|<NA>|#DIV/0!|None|NA", "integer, 24 to 45, 6 missing"],
  ["n/a|n/a", "empty, 2 missing"],
  ["0.5|nan|1.5|-Inf", "number, 1 missing"],
  ["None|drought|Na", "text"],
  ["DE|NA|ZA|", "text, 1 missing"],
  ["NY|NA|TX", "text, 1 missing"],
  ["AG|NA|GG", "text, 1 missing"],
  ["1.200,5|950", "number, 950 to 1.200,5"],
  ["1,200.5|950", "number, 950 to 1,200.5"],
  ["1.200|950", "text"],
  ["1.200|9.125", "number, 1.200 to 9.125"],
  ["9007199254740993|9007199254740992|1", "integer"],
  ["14.05.2026|3.6.2026|03.05.2026", "date, 03.05.2026 to 3.6.2026"],
  ["5/14/2026 1:00 PM|5/14/2026 12:30 AM", "date, 5/14/2026 12:30 AM to 5/14/2026 1:00 PM"],
  ["2026/05/14|2026/05/03", "date, 2026/05/03 to 2026/05/14"],
  ["2026-05-03T10:00+02:00|2026-05-03T09:00Z", "date, 2026-05-03T10:00+02:00 to 2026-05-03T09:00Z"],
  ["03/05/2026|04/01/2026", "date"],
  ["13/05/2026|05/13/2026", "text"],
  ["30.02.2026|1.2.3", "text"],
])("%s is %s", (values, expected) => {
  expect(figures(profileOf(values.split("|")))).toBe(expected);
});

test("NA is one of many short codes where empty cells stand for missing ones", () => {
  const codes = [..."ABCDEFGHIJKLMNOPQRST"].map((letter) => `X${letter}`);
  expect(profileOf([...codes, "XYZ", "NA", ""]).missingMarkers).toEqual([]);
  expect(profileOf([...codes, "XYZ", "NA"]).missingMarkers).toEqual(["NA"]);
  expect(profileOf(["M", "F", "NA", ""]).missingMarkers).toEqual(["NA"]);
});

test("a column says how it writes numbers and missing values", () => {
  expect(profileOf(["1,5", "", "n/a"])).toMatchObject({ decimalMark: ",", missingMarkers: ["n/a"] });
  expect(profileOf(["a", "", "NA"], { isTyped: true })).toMatchObject({ missing: 1, missingMarkers: [] });
});

test.each([1, 2, 5, 10, 1000])("whole numbers in steps of %d leave no gaps", (step) => {
  for (let length = 2; length < 70; length++) {
    const { bins } = profileOf(Array.from({ length }, (_, at) => String(at * step - 7))).histogram;
    expect(new Set(bins.slice(0, -1))).toEqual(new Set([Math.ceil(length / 16)]));
    expect(bins.reduce((sum, bin) => sum + bin)).toBe(length);
  }
});

test.each([
  ["yield;water\n950;14,5\n12.400;15,1\n1.200;13\n", "integer, 950 to 12.400"],
  ["yield;water\n950;14.5\n12.400;15.1\n1.200;13\n", "number, 1.200 to 950"],
  ["yield;water\n9.125;14\n12.401;15\n", "text"],
  ['plots,crop\n"1,2",oat\n3,rye\n', "text"],
  ["plots\tph\n1,2\t6.5\n3\t7.1\n", "text"],
  ['yield,plots\n9.125,"1,2"\n12.401,3\n', "text"],
])("the other columns of %j say what a point or a comma is", async (text, expected) => {
  expect(figures((await viewsOf("t.csv", text)).tables[0].columns[0].profile)).toBe(expected);
});

test.each([
  ["t.txt", "site_id\tcount\nS1, north\t3\nS2, south\t5\n"],
  ["t.csv.gz", gzipSync("site_id,count\nS1,3\nS2,5\n")],
  ["t.csv", "site_id,count\n52\ufffd30,3\nS2,5\n"],
])("%s is recorded and shown", async (path, text) => {
  expect(await recordOf(path, text)).toEqual({ columns: ["site_id", "count"], notices: [] });
  const [table] = (await viewsOf(path, text)).tables;
  expect(table).toMatchObject({ rows: 2, isCounted: true });
  expect(figures(table.columns[1].profile)).toBe("integer, 3 to 5");
});

test.each([
  "Leaves, roots\nand stems, too\n",
  "\tOne\n\tTwo\n",
  "Notes\nBy:\tus\nOn:\tMonday\nIt rained.\nWe left.\n",
  "",
])("the prose %j is no table, and nothing is said of it", async (text) => {
  expect(await recordOf("notes.txt", text)).toEqual({ columns: [], notices: [] });
  expect(await viewsOf("notes.txt", text)).toBeUndefined();
});

test("only the start of a gzip file is unpacked", async () => {
  const megabyte = gzipSync(`${"7".repeat(999)}\n`.repeat(1000));
  const bomb = Buffer.concat([gzipSync("depth\n"), ...Array(10_000).fill(megabyte)]);
  expect((await viewsOf("t.csv.gz", bomb)).tables).toMatchObject([{ isCounted: false }]);
});

test("a gzip file that is cut short is named", async () => {
  const cut = gzipSync("depth\n1\n2\n").subarray(0, -10);
  expect(await viewsOf("t.csv.gz", cut)).toEqual({ tables: [], unread: ["t.csv.gz"] });
  expect((await recordOf("t.csv.gz", cut)).notices).toEqual([expect.stringContaining("cut short")]);
});

test("a number has the value that JavaScript gives it, with either mark", () => {
  const texts = fc.string({ unit: fc.constantFrom(..."-.00123456789"), maxLength: 18, size: "max" });
  const property = fc.property(texts, (text) => {
    fc.pre(!/^-?\.|\.$|\.\d{3}(\.|$)/.test(text));
    const expected = /^(-?0\d|$)/.test(text) ? NaN : Number(text);
    expect(numberOf(text, ".")).toBe(expected);
    expect(numberOf(text.replaceAll(".", ","), ",")).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("a tally counts as a Map does", () => {
  const property = fc.property(fc.array(fc.string({ maxLength: 1 }), { maxLength: 300, size: "max" }), (texts) => {
    const map = new Map();
    for (const text of texts) map.set(text, (map.get(text) ?? 0) + 1);
    expect(tallyOf(texts)).toEqual({ values: [...map.keys()], counts: [...map.values()] });
  });
  fc.assert(property, { seed: 1 });
});

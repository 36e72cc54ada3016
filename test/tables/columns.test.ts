import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { openSheets } from "../../src/tables/sheets.js";
import { checkPackage, lines } from "../support/data.js";
import { workbook } from "../support/workbook.js";

async function read(content, name = "t.csv") {
  const result = await checkPackage({ "package.yml": "Summary: Ponds.\n", [name]: content });
  const tables = (result.record.tables ?? []).map(({ name, columns }) => [
    name,
    columns.map(({ name }) => name).join("+"),
  ]);
  return { columns: tables.map((table) => table.filter(Boolean).join(": ")).join(" / "), findings: lines(result) };
}
const NO_HEADER = expect.stringMatching(/^notice syntax t.csv No header is recognised in this file, .*HeaderRows/);
const latin1 = (text) => Buffer.from(text, "latin1");

test.each([
  ["commas", "pond,depth\nnorth,2\n"],
  ["pipes", "pond|depth\nnorth|2\n"],
  ["tabs", "pond\tdepth\nnorth, upper\t2\n"],
  ["semicolons and decimal commas", "pond;depth\nnorth;2,5\nsouth;3,1\n"],
  ["a sep= line", "\ufeffsep=;\r\npond;depth\r\nnorth, upper, left;2\r\n"],
  ["a title", "Pond survey\n\npond,depth\nnorth,2\n"],
  ["a padded title", "Pond survey;\n;\npond;depth\nnorth;2\n"],
  ["comments", "# Exported by a logger, version two\n# a,b,c\npond,depth\nnorth,2\n"],
  ["a line of units", "pond,depth\n,m\nnorth,2\nsouth,3\n"],
  ["row names", '"","pond","depth"\n"1","north",2\n'],
  ["a stray long row", "pond,depth\nnorth,2\nsouth,3\n1,2,3,4,5,6\n"],
  ["JSON in its cells", 'pond,depth\nnorth,"{""m"": 2}"\n'],
  ["no rows", "pond,depth\n"],
  ["a repeated header", "pond,depth\nnorth,2\npond,depth\nsouth,3\n"],
  ["UTF-16", Buffer.from("\ufeffpond\tdepth\r\nnorth\t2\r\n", "utf16le")],
  ["Windows-1252 values", latin1("pond;depth\nMühlteich;2\n")],
  ["Shift_JIS values", latin1("pond,depth\n\x96\x6b\x92\x72,2\n")],
  ["an open quote further down", 'pond,depth\nnorth,2\n"south,3\n'],
])("a table with %s has its columns", async (_, content) => {
  expect(await read(content)).toEqual({ columns: "pond+depth", findings: [] });
});

test.each([
  ["Station,North\nLogger,Left\npond,depth,day,by,note\nnorth,2,2026-01-31,hand,\n", "pond+depth+day+by+note"],
  ["Station,North\npond,depth,day\nnorth,2,2026-01-31\n", "pond+depth+day"],
  ["country,2024,2025\nNorway,3,4\n", "country+2024+2025"],
  ["#OTU ID\tS1\tS2\notu1\t3\t4\n", "#OTU ID+S1+S2"],
  ["Name,Habitat\nNewt,Pond\n", "Name+Habitat"],
  ["genus,habitat\nTriturus,Pond\n", "genus+habitat"],
  [Buffer.concat([Buffer.from("pond,Größe\nnorth,2\n"), latin1("Mühlteich,3\n")]), "pond+Größe"],
  ["pond,depth,Größe\n", "pond+depth+Größe"],
  ["depth\n2\n3\n", "depth"],
  ["note\nCold, clear\nWarm\nDry\nWet\n", "note"],
])("%j has the columns %s", async (content, columns) => {
  expect((await read(content)).columns).toBe(columns);
});

test.each([
  "north,2026-01-31\nsouth,2026-02-01\n",
  "S1,north\nS2,south\n",
  "sample 1,north\nsample 2,south\n",
  "Sample A,North\nSample B,South\n",
  "Newt,Pond\nToad,Meadow\n",
  "north,deep\nsouth,shallow\n",
  "north,2024,2025\nsouth,2020,2021\n",
  "# depth in metres, measured by hand\nnorth,2\nsouth,3\n",
  "north,NA\nsouth,3\n",
])("%j may have no header, so no columns are recorded", async (content) => {
  expect(await read(content)).toEqual({ columns: "", findings: [NO_HEADER] });
});

test.each(["17,ada@example.org,2.5\n18,bo@example.org,3.1\n", "north,ada@example.org\nsouth,bo@example.org\n"])(
  "%j has no header, and its addresses are still found",
  async (content) => {
    const addresses = expect.stringMatching(/^warning personal-data t.csv.* Column 2 seems to hold e-mail addresses/);
    expect(await read(content)).toEqual({ columns: "", findings: [NO_HEADER, addresses] });
  },
);

test("a table of nothing but text gets a notice whose hint works", async () => {
  const rows = "Gerste;Nord\nWeizen;Süd\n";
  expect(await read(`Pflanze;Gewächshaus\n${rows}`)).toEqual({ columns: "", findings: [NO_HEADER] });
  const [hint] = /HeaderRows: [^`]+/.exec((await read(`Pflanze;Gewächshaus\n${rows}`)).findings[0]);
  const files = { "package.yml": `Summary: Plants.\n${hint}\n`, "t.csv": `Pflanze;Gewächshaus\n${rows}` };
  const { record, findings } = await checkPackage(files);
  expect(findings).toEqual([]);
  expect(record.tables[0].columns).toEqual([{ name: "Pflanze" }, { name: "Gewächshaus" }]);
});

test("files without a header share one notice, and an empty file is not among them", async () => {
  const files = { "a.csv": "", "b.csv": "1,2\n", "c.tsv": "1\t2\n", "d.xlsx": workbook({ Raw: [[1, 2]] }) };
  expect(lines(await checkPackage({ "package.yml": "Summary: Ponds.\n", ...files }))).toEqual([
    expect.stringMatching(/^notice syntax b.csv .*this file or in 2 others/),
  ]);
});

test("column names in a legacy encoding are recorded only if they read as western words", async () => {
  expect(await read(latin1("Gewässer;Größe [µm]\nnorth;2\n"))).toEqual({
    columns: "Gewässer+Größe [µm]",
    findings: [expect.stringMatching(/^notice encoding t.csv .*read as Windows-1252/)],
  });
  expect(await read(latin1("\xef\xf0\xf3\xe4;depth\nnorth;2\n"))).toEqual({
    columns: "",
    findings: [expect.stringMatching(/^notice encoding t.csv .*not recorded/)],
  });
});

describe("a workbook", () => {
  const BOOK = workbook({
    Ponds: [["Pond survey"], [], ["pond", "depth"], ["north", 2]],
    Raw: [[1, 2]],
    Days: [["day"], ["2026-01-31"]],
  });
  function withSheet(change) {
    const parts = unzipSync(BOOK);
    const path = Object.keys(parts).find((name) => /sheet1\.xml$/.test(name));
    return zipSync({ ...parts, [path]: strToU8(change(strFromU8(parts[path]))) });
  }
  const withRow = (row) => withSheet((xml) => xml.replace("</sheetData>", `${row}</sheetData>`));

  test("has a table for each sheet with a header", async () => {
    expect(await read(BOOK, "t.xlsx")).toEqual({ columns: "Ponds: pond+depth / Days: day", findings: [] });
  });

  test("gives its cells as text, with every digit, and its rows' numbers", async () => {
    const row = '<row r="9"><c r="A9" t="b"><v>1</v></c><c r="B9"><v>99999999999999999999</v></c></row>';
    const [sheet] = await openSheets("t.xlsx", Buffer.from(withRow(`${row}<row r="20"><c r="XFD20" s="0"/></row>`)));
    const rows = [];
    await sheet.forEachRow((found) => rows.push(found) > 0);
    expect(rows.at(-1)).toMatchObject({ cells: ["true", "99999999999999999999"], line: 9 });
  });

  test.each([
    ["far cells", () => withRow('<row><c r="XFD9"><v>1</v></c></row>'.repeat(400)), /limit.*5,000,000 cells/],
    ["a sheet cut short", () => withSheet((xml) => xml.replace(/<.sheetData>[^]*/, "")), /syntax.*not a whole/],
    ["51 MB unpacked", () => withSheet((xml) => xml + " ".repeat(51_000_000)), /limit.*unpacks to more than 50 MB/],
    ["no zip in it", () => "pond,depth\n", /syntax.*not a whole, unencrypted xlsx/],
  ])("with %s is not read, and a notice says so", async (_, make, why) => {
    expect(await read(make(), "t.xlsx")).toEqual({ columns: "", findings: [expect.stringMatching(why)] });
  });
});

test("a sheet that is a chart has no table, and the others are read", async () => {
  const { findings, record } = await checkPackage({
    "package.yml": "Summary: Yields.",
    "yield.xlsx": workbook({
      Chart: undefined,
      Plots: [
        ["plot_id", "yield"],
        ["a", 2],
      ],
    }),
  });
  expect(findings).toEqual([]);
  expect(record.tables).toMatchObject([{ name: "Plots" }]);
});

import { openSheets } from "../../src/tables/sheets.js";
import { tableViews } from "../../src/tables/views.js";
import { rawWorkbook } from "../support/workbook.js";

async function firstRow(cells, options) {
  const [sheet] = await openSheets("t.xlsx", rawWorkbook(`<row>${cells}</row>`, options));
  const rows = [];
  await sheet.forEachRow((row) => rows.push(row) > 0);
  return rows[0];
}

async function number(stored, format, properties) {
  const { cells, shown } = await firstRow(`<c s="1"><v>${stored}</v></c>`, { formats: [format], properties });
  return { value: cells[0], shown: shown(0) ?? cells[0] };
}

test.each([
  ["5.0999999999999996", 0, "5.1"],
  ["7.0000000000000007E-2", "General", "0.07"],
  ["0.30000000000000004", "@", "0.3"],
  ["12345678901234567", "0", "12345678901234567"],
  ["0.25", 9, "0.25", "25%"],
  ["7", "0000", "7", "0007"],
  ["1234.567", "#,##0.0", "1234.567", "1,234.6"],
  ["3", '0 "days"', "3", "3 days"],
  ["3", ";;;", "3"],
  ["3", '0"', "3"],
  ["3", 163, "3"],
  ["46145", 14, "2026-05-03"],
  ["46145", 31, "2026-05-03"],
  ["46145", 58, "2026-05-03"],
  ["46145", "[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy", "2026-05-03"],
  ["46145.479166666664", 22, "2026-05-03T11:30:00"],
  ["46145.999999999", "dd.mm.yyyy hh:mm", "2026-05-04"],
  ["46145.5", "h:mm", "2026-05-03T12:00:00"],
  ["59", 14, "1900-02-28"],
  ["61", 14, "1900-03-01"],
  ["-363", "yyyy-mm-dd", "1899-01-01"],
  ["1e20", 14, "100000000000000000000"],
  ["0.34375", 20, "08:15"],
  ["0", 21, "00:00"],
  ["0.34376157407407", "h:mm:ss AM/PM", "08:15:01"],
  ["0.00071180555555", "mm:ss.0", "00:01:01.500"],
  ["1.5", "[h]:mm", "36:00"],
  ["400", 46, "9600:00"],
  ["-0.25", "[h]:mm", "-06:00"],
])("%s in the format %j is %s", async (stored, format, ...[value, shown = value]) => {
  expect(await number(stored, format)).toEqual({ value, shown });
});

test.each([
  ["44683", 14, "2026-05-03"],
  ["0", 14, "1904-01-01"],
  ["0.5", 20, "12:00"],
  ["1.5", "[h]:mm", "36:00"],
])("in the 1904 system, %s in the format %j is %s", async (stored, format, value) => {
  expect(await number(stored, format, 'date1904="1"')).toMatchObject({ value });
});

test.each([
  ['<c t="inlineStr"><is><t>r = "0.93"</t></is></c>', ['r = "0.93"']],
  ['<c t="str"><f>A2</f><v>a &amp;lt; &#127793;_x000A_b</v></c>', ["a &lt; 🌱\nb"]],
  ['<c t="s"><v>1</v></c>', ["CO2"]],
  ['<x:c r="B1"><x:v>1</x:v></x:c><c/><c t="b"><v>0</v></c>', ["", "1", "", "false"]],
  ['<c t="e"><v>#DIV/0!</v></c><c><v>1</v></c>', ["", "1"]],
  ['<c t="d"><v>2026-05-03T00:00:00Z</v></c>', ["2026-05-03"]],
])("the cells %s are %j", async (xml, cells) => {
  const strings = "<si><t/></si><si><r><t>CO</t></r><r><t>2</t></r><rPh><t>see</t></rPh></si>";
  expect((await firstRow(xml, { strings })).cells).toEqual(cells);
});

async function columnsOf(rows, formats) {
  const cell = (value, at) =>
    typeof value === "number" ? `<c s="${at + 1}"><v>${value}</v></c>` : `<c t="str"><v>${value}</v></c>`;
  const bytes = rawWorkbook(rows.map((row) => `<row>${row.map(cell).join("")}</row>`).join(""), { formats });
  const { tables } = await tableViews([{ path: "t.xlsx", size: bytes.length, read: async () => bytes }]);
  return tables[0].columns;
}

test("rows are shown in their formats, and a range is never rounded", async () => {
  const rows = [
    ["cover", "code", "mass", "dose"],
    [0.25, 7, 0.21, 0.1],
    [0.8, 120, 0.44, 0.1],
  ];
  expect(await columnsOf(rows, ["0%", "0000", "0", "0%"])).toMatchObject([
    { first: ["25%", "80%"], type: "number", profile: { histogram: { least: "25%", greatest: "80%" } } },
    { first: ["0007", "0120"], profile: { histogram: { least: "0007", greatest: "0120" } } },
    { first: ["0", "0"], type: "number", profile: { histogram: { least: "0.21", greatest: "0.44" } } },
    { first: ["10%", "10%"], profile: { commonest: [["10%", 2]] } },
  ]);
});

test("a comma in a text cell does not make thousands of another column's decimals", async () => {
  const [mass] = await columnsOf(
    [
      ["mass", "plots"],
      [1.234, "2,5"],
      [950, "3,4"],
    ],
    [],
  );
  expect(mass.profile.histogram?.greatest).not.toBe("1.234");
});

test.each([
  [['"$"0', '"¥"0'], "text", undefined],
  [['0 "kg"', '0 "g"'], "text", undefined],
  [['"$"0', '"$"#,##0.00'], "integer", "$700.00"],
  [["General", '"$"0'], "integer", "$700"],
])("a column in the formats %j is %s", async (formats, type, greatest) => {
  const rows = ['<c t="str"><v>amount</v></c>', '<c s="1"><v>5</v></c>', '<c s="2"><v>700</v></c>'];
  const bytes = rawWorkbook(rows.map((row) => `<row>${row}</row>`).join(""), { formats });
  const { tables } = await tableViews([{ path: "t.xlsx", size: bytes.length, read: async () => bytes }]);
  const [{ profile }] = tables[0].columns;
  expect({ type: profile.type, greatest: profile.histogram?.greatest }).toEqual({ type, greatest });
});

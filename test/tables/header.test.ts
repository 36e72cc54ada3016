import { Tables } from "../../src/site/pages/package/tables.js";
import { markupOf } from "../../src/site/pages/parts/markup.js";
import { listedTables, tableViews } from "../../src/tables/views.js";
import { checkPackage, lines } from "../support/data.js";
import { workbook } from "../support/workbook.js";

const filesOf = (files) =>
  Object.entries(files).map(([path, text]) => ({ path, size: text.length, read: async () => Buffer.from(text) }));

async function read(content, more = {}) {
  const files = {
    "package.yml": "Summary: Ponds.\n",
    [typeof content === "string" ? "t.csv" : "t.xlsx"]: content,
    ...more,
  };
  const result = await checkPackage(files);
  const views = await tableViews(filesOf(files));
  const [{ columns, rows, doubt }] = views.tables;
  const names = columns.map(({ name }) => name);
  expect(result.record.tables?.[0].columns.map(({ name }) => name).slice(0, 50) ?? []).toEqual(names.filter(Boolean));
  const page = markupOf(Tables({ shown: {}, views }));
  return { outline: doubt ?? `${names.join("+")}: ${rows}`, page, findings: lines(result) };
}
const BODY = "north,2,7\nsouth,3,8\neast,5,6\n";
const HEADER = "pond,depth,ph\n";

test.each([
  ["R's row names", `depth,ph\n${BODY}`, "+depth+ph: 3"],
  ["a delimiter after each row", HEADER + BODY.replaceAll("\n", ",\n"), "pond+depth+ph: 3"],
  ["a note set apart", `Taken by,Example Lab,on foot\n\n${HEADER}${BODY}`, "pond+depth+ph: 3"],
  ["a logger's lines", `TOA5,Hill,CR6\n${HEADER}TS,m,pH\n,Avg,Smp\n${BODY}`, "pond+depth+ph: 3"],
  ["units", `${HEADER},cm,mg/l\n${BODY}`, "pond+depth+ph: 3"],
  ["an offset", workbook({ A: [[], ["", "", "", "pond", "ph"], ["", "", "", "north", 7]] }), "pond+ph: 1"],
  ["two rows of words", `Taken by,Example Lab,on foot\n${HEADER}${BODY}`, "header"],
  ["a note with a number", `Site,Hill,top\nSerial,12,4\n${HEADER}${BODY}`, "header"],
  ["two levels", `,depth,\npond,mean,mean\n${BODY}`, "header"],
  ["a name too few", `pond,ph\n${BODY}${BODY}`, "header"],
  ["a name too few after a date", "month,ph\n2026-03,2,7\n2026-04,3,8\n", "header"],
  ["R's row numbers", "depth,ph\n1,2,7\n2,3,8\n", "+depth+ph: 2"],
  ["numbers as names", `400,410,420\n1,2,3\n`, "header"],
  ["a long row", `${HEADER}${BODY}west,2,5,7\n`, 5],
  ["a short row", `${HEADER}west,7\n${BODY}`, 2],
  ["a total", `${HEADER}${BODY}Total,10,21\n`, 5],
  ["a total without a label", `${HEADER}${BODY},10,21\n`, 5],
  ["a subtotal far from the end", `${HEADER}${BODY}Subtotal,10,\n${BODY.repeat(4)}`, 5],
  ["a group's total", `${HEADER}${BODY}Hill Total,10,21\n${BODY}`, 5],
  ["totals in the second column", "site,plot,n\nA,x,3\nA,y,4\nA,Total,7\nB,x,1\nB,Total,1\n", 4],
  ["a total that adds nothing up", `${HEADER}${BODY}total shade,4,7\n${BODY}`, "pond+depth+ph: 7"],
  ["an average", `${HEADER}${BODY}Avg,3.3,7\n`, 5],
  ["a closing note", `${HEADER}${BODY}Measured by hand,,\n`, 5],
  ["a repeated header", HEADER + BODY + HEADER + BODY, 5],
])("the record and the page agree on a table with %s", async (_, content, expected) => {
  const { outline, page } = await read(content);
  expect(outline).toBe(expected);
  const isSure = String(expected).includes(":");
  expect(/\d rows? ·/.test(page)).toBe(isSure);
  expect(/class="ends"/.test(page)).toBe(isSure);
});

test("a header of over 50 columns is no data", async () => {
  const row = (make) => `${Array.from({ length: 56 }, (_, at) => make(at)).join()}\n`;
  expect((await read(row((at) => `c${at}`) + row((at) => (at < 52 ? "Text" : at)))).outline).toMatch(/^c0\+.*: 1$/);
});

const settings = (entry) => ({ "package.yml": `Summary: Ponds.\nHeaderRows: [{ ${entry} }]\n` });
const manifest = (dialect) => ({ "datapackage.json": JSON.stringify({ resources: [{ path: "t.csv", dialect }] }) });

test.each([
  [settings("Path: t.csv, Row: 2"), "3+4: 1", []],
  [settings("Path: t.csv, Row: 0"), "+: 3", []],
  [manifest({ header: true }), "1+2: 2", []],
  [manifest({ header: false }), "+: 3", []],
  [manifest({ headerRows: [1, 2] }), "1+2: 1", []],
  [settings("Path: t.csv, Row: 9"), "header", [/Row 9 is stated/]],
  [settings("Path: t.csv, Sheet: A, Row: 1"), "header", [/sheet "A"/, /No header/]],
])("a header is stated by %j", async (files, outline, findings) => {
  const expected = { outline, findings: findings.map((form) => expect.stringMatching(form)) };
  expect(await read("1,2\n3,4\n5,6\n", files)).toMatchObject(expected);
});

test("a header stated for a file that is not there is an error", async () => {
  const result = await checkPackage({ ...settings("Path: u.csv, Row: 1"), "t.csv": HEADER + BODY });
  expect(lines(result)).toEqual([expect.stringMatching(/^error missing-file package.yml:2/)]);
});

test("dates of birth are found below a header that is in doubt", async () => {
  const { findings } = await read("Taken by,Example Lab\nperson,dob\nA,1990-01-31\nB,1991-02-28\n");
  expect(findings).toContainEqual(expect.stringMatching(/Column 2 seems to hold dates of birth/));
});

test("a version without rows lists the columns of its bytes, not of a wrong record", async () => {
  const files = filesOf({ "a.csv": `By,Lab,today\n\n${HEADER}${BODY}`, "b.csv": BODY });
  const recorded = files.map(({ path }) => ({ path, columns: [{ name: "By" }] }));
  const columns = [{ name: "pond" }, { name: "depth" }, { name: "ph" }];
  expect(await listedTables(files, recorded, [])).toEqual([{ path: "a.csv", columns }]);
});

test.each([
  ["after an empty line", "plot,height,leaves\na,1,2\n\nb,2,\nc,3,4\n"],
  ["whose first cell reads as a note", "site,height,leaves\nby the pond,1,2\nnorth,2,3\nby the pond,,4\n"],
])("a row with a missing value %s is data", async (_, text) => {
  const { tables } = await tableViews([{ path: "t.csv", size: text.length, read: async () => Buffer.from(text) }]);
  expect(tables[0]).toMatchObject({ rows: 3, doubt: undefined });
});

test.each([
  ["Windows-1252", "M\xfchle", { rows: 9002, isCounted: true }],
  ["UTF-8", "M\xc3\xbchle", { rows: 9002, isCounted: true }],
  ["an unknown encoding", "\xef\xf0\xf3\xe4", { rows: 9000, isCounted: false }],
])("a table whose only word in %s is far down", async (_, word, expected) => {
  const bytes = Buffer.from(`site\tcount\n${"north\t3\n".repeat(9000)}${word}\t9\nsouth\t4\n`, "latin1");
  const { tables } = await tableViews([{ path: "t.txt", size: bytes.length, read: async () => bytes }]);
  expect(tables).toMatchObject([expected]);
});

import { parquetWriteBuffer } from "hyparquet-writer";
import initSqlJs from "sql.js/dist/sql-wasm-inline.js";
import { checkPackage } from "../support/data.js";
import { workbook } from "../support/workbook.js";

const SETTINGS = "Summary: Visits.\nAuthors: [{ FullName: Example Author, Email: Author@example.org }]";

async function warnings(path, content) {
  const { findings } = await checkPackage({ "package.yml": SETTINGS, [path]: await content });
  const found = findings.filter(({ rule }) => rule === "personal-data");
  expect(JSON.stringify(found)).not.toMatch(/@example|1980/);
  return found.map(({ level, message }) => `${level}: ${message}`);
}

async function sqlite(sql) {
  const database = new (await initSqlJs()).Database();
  database.exec(sql);
  return Buffer.from(database.export());
}

const parquet = (name, data) => Buffer.from(parquetWriteBuffer({ columnData: [{ name, data }] }));
const wide = `${Array.from({ length: 50 }, (_, at) => `n${at},`).join("")}dob\n${"1,".repeat(50)}1980-01-02\n`;
const ADDRESSES = "e-mail addresses";
const BIRTHS = "dates of birth";

test.each([
  ["t.csv", "id,notes\n1,none\n2,Ask <b@example.org>.\n", 'The column "notes"', ADDRESSES],
  ["t.csv", "1,a@example.org\n2,b@example.org\n", "Column 2", ADDRESSES],
  ["t.tsv", "id\tpatientDOB\n1\t2 Jan 1980\n", 'The column "patientDOB"', BIRTHS],
  ["t.csv", wide, 'The column "dob"', BIRTHS],
  ["t.xlsx", workbook({ Visits: [["Date of birth"], [29222]] }), 'The column "Date of birth" of "Visits"', BIRTHS],
  ["t.parquet", parquet("birth_date", [new Date("1980-01-02")]), 'The column "birth_date"', BIRTHS],
  ["t.db", sqlite("CREATE TABLE v (c); INSERT INTO v VALUES ('b@example.org')"), 'The column "c" of "v"', ADDRESSES],
])("%s gets a warning that names the column and quotes nothing (%#)", async (path, content, column, what) => {
  expect(await warnings(path, content)).toEqual([`warning: ${column} seems to hold ${what}.`]);
});

test.each([
  "id,email\n1,author@EXAMPLE.org\n",
  "id,email,dob\n1,,NA\n",
  "id,birth_weight,birth_date,visit_date\n1,35000,1980,1980-01-02\n",
  "id,source\n1,leaf@1.0.0.py\n2,git@example.org:lab/leaf\n3,ftp://guest@example.org/a\n4,leaf@2x.png\n",
])("%j is no personal data", async (content) => {
  expect(await warnings("t.csv", content)).toEqual([]);
});

import { code, files, ROWS, text } from "../../support/microdata.js";
import { checkPackage, expectFindings } from "../../support/data.js";

const MEASURE = "measureVariables.0";

test.each([
  ["EVENT", ROWS],
  ["EVENT", Buffer.from(`\ufeff${ROWS.replaceAll("\n", "\r\n").replace("a;", '"a";')};;;;\r\n`)],
  ["EVENT", `${ROWS} c ; 1\t; 2020-01-01 ;\t2020-01-02;`],
  ["EVENT", `#c;1;2020-01-01;;one, two, three, four\n${ROWS}`],
  ["FIXED", "a;1;;2020-01-01;\nb;1;;2020-01-01;"],
  ["FIXED", "a;1;;;\nb;1;;;"],
  ["STATUS", "a;1;2020-01-01;2020-01-01;\na;2;2020-01-02;2020-01-02;"],
  ["ACCUMULATED", "a;1;2021-01-01;2021-12-31;\na;1;2020-01-01;2020-12-31;"],
])("passes %s rows %#", async (temporalityType, rows) =>
  expectFindings(await checkPackage(files({ temporalityType }, rows))),
);

test.each([
  ["FIXED", "a;1;2020-01-01;2020-01-01;", /csv:1 .*no start date/],
  ["FIXED", "a;1;;2020-01-01;\n\na;2;;2021-01-01;", /csv:3 .*already has a row, on line 1/],
  ["STATUS", "a;1;2020-01-01;2020-01-02;", /the same stop date/],
  ["STATUS", "a;1;2020-01-01;2020-01-01;\na;2;2020-01-01;2020-01-01;", /csv:2 .*for this date/],
  ["ACCUMULATED", "a;1;2020-01-01;2020-01-01;", /a later stop date/],
  [
    "ACCUMULATED",
    "a;1;2020-06-01;2020-12-31;\nb;1;2020-01-01;2020-06-01;\na;1;2020-01-01;2020-06-01;",
    /csv:1 .*overlaps.*line 3/,
  ],
  ["EVENT", `${ROWS}b;1;2021-01-01;2021-01-02;`, /csv:4 .*overlaps/],
  ["EVENT", "a;1;2020-01-01;;", /No row has a stop date/],
  ["EVENT", `${ROWS}c;3;2020-01-01;;`, /csv:4 .*"3" is not in the code list/],
  ["EVENT", `${ROWS}c;1.5;2020-01-01;;`, /not a whole number/],
  ["EVENT", `${ROWS}c;1;01.02.2020;;`, /not a date as YYYY-MM-DD/],
  ["EVENT", `${ROWS}c;1;2020-01-01;2099-01-01;`, /1880 to 2059/],
  ["EVENT", `${ROWS};1;2020-01-01;;`, /unit id is empty/],
  ["EVENT", `${ROWS}c;1;2020-01-01`, /3 columns; expected 5/],
  ["EVENT", `${ROWS}"c;1;2020-01-01;;`, /never closed/],
  ["EVENT", Buffer.from(`${ROWS}\xe5;1;2020-01-01;;\n`, "latin1"), /encoding LEAF.csv:4/],
  ["FIXED", "a;1;;2020-01-01;\n a ;2;;2021-01-01;", /csv:2 .*already has a row, on line 1/],
  ["EVENT", `${ROWS}c;1;2020-01-01; ;`, /stop date " " is not a date/],
])("refuses %s rows %#", async (temporalityType, rows, finding) =>
  expectFindings(await checkPackage(files({ temporalityType }, rows)), finding),
);

test.each([
  [{ identifierVariables: [] }, /at least 1 item/],
  [{ [`${MEASURE}.valueDomain`]: undefined }, /neither a unitType nor a valueDomain/],
  [{ [`${MEASURE}.valueDomain.description`]: text }, /with a codeList cannot have description/],
  [{ [`${MEASURE}.valueDomain.codeList.0.code`]: "1" }, /does not match the dataType/],
  [{ [`${MEASURE}.valueDomain.codeList.2`]: code(1, { validFrom: "2010-01-01" }) }, /repeated within one period/],
])("refuses the metadata %#", async (changes, finding) => expectFindings(await checkPackage(files(changes)), finding));

test("shows 50 bad rows, and counts the rest", async () => {
  const { findings } = await checkPackage(files({}, ROWS + "x\n".repeat(1000)));
  expect(findings).toHaveLength(51);
  expect(findings[0].message).toContain("950 more errors");
});

const HEADER = "id;value;start;stop;attributes\n";

test.each([
  [ROWS.replaceAll(";", ","), [/^error .*comma-separated/]],
  [ROWS.replaceAll(";", "\t"), [/^error .*tab-separated/]],
  [ROWS.replaceAll(";", "|"), [/^error .*pipe-separated/]],
  [HEADER + ROWS, [/^error .*csv:1 .*header row/]],
  [`sep=;\n${ROWS}`, [/^error .*csv:1 .*sep= line/]],
  [`Leaves, stems, roots, and more\n${ROWS}`, [/^error .*csv:1 .*title row/]],
  [`Leaves in 2020;;;;\n\n${HEADER}${ROWS}`, [/csv:1 .*title row/, /csv:3 .*header row/]],
  [`# one; two; three\n${ROWS}# end\n`, [/csv:1 .*comment row/, /csv:5 .*comment row/]],
  [`sep=;\n${HEADER}${ROWS}`.replaceAll(";", ","), [/comma-separated/, /csv:1 .*sep= line/, /csv:2 .*header row/]],
  [Buffer.from(`\ufeff${ROWS}`, "utf16le"), [/^warning .*UTF-16/]],
])("names the form of table %#", async (rows, findings) =>
  expectFindings(await checkPackage(files({}, rows)), ...findings),
);

test("trims a coded text", async () => {
  const changes = { [`${MEASURE}.dataType`]: "STRING", [`${MEASURE}.valueDomain`]: { codeList: [code("big")] } };
  expectFindings(await checkPackage(files(changes, "a; big ;2020-01-01;2020-01-02;")));
});

describe("an encrypted delivery", () => {
  const DELIVERY = {
    "LEAF.json": files({})["LEAF.json"],
    "LEAF.symkey.encr": "key",
    "LEAF.md5": `${"0a".repeat(16)}\n`,
    "chunks/1.csv.encr": "rows",
  };
  const deliver = (changes) =>
    checkPackage(Object.fromEntries(Object.entries({ ...DELIVERY, ...changes }).filter(([, file]) => file !== null)));
  const UNCHECKED = /^notice unchecked .*rows are encrypted/;
  // As microdata-tools 2.2.3 writes it.
  const KEM = { "LEAF.symkey.encr": null, "LEAF.md5": null, "LEAF.kem.encr": "key", "LEAF.sha256": "0a".repeat(32) };

  test.each([
    {},
    KEM,
    { "chunks/2.csv.encr": "rows" },
    { "chunks/1.csv.encr": null, "LEAF.md5": null, "LEAF.csv.encr": "rows" },
  ])("passes unchecked with %j", async (changes) => {
    const result = await deliver(changes);
    expectFindings(result, UNCHECKED);
    expect(result.record.tables).toBeUndefined();
  });

  test.each([
    [{ "LEAF.symkey.encr": null }, /^error .*"LEAF.symkey.encr" is missing/],
    [{ "LEAF.md5": null }, /^error .*"LEAF.md5" is missing/],
    [{ "LEAF.md5": "none" }, /^error .*not an MD5 checksum/],
    [{ ...KEM, "LEAF.kem.encr": null }, /^error .*"LEAF.kem.encr" is missing/],
    [{ ...KEM, "LEAF.sha256": null }, /^error .*"LEAF.sha256" is missing/],
    [{ ...KEM, "LEAF.sha256": "0a".repeat(16) }, /^error .*not a SHA-256 checksum/],
    [{ ...KEM, "LEAF.json": null }, /^error .*"LEAF.json" is missing/],
    [{ "LEAF.json": null }, /^error .*"LEAF.json" is missing/],
    [{ "chunks/1.csv.encr": null }, /^error .*"chunks.1.csv.encr" is missing/],
    [{ "chunks/1.csv.encr": "" }, /^error .*"chunks.1.csv.encr" is empty/],
    [{ "chunks/3.csv.encr": "rows" }, /^error .*"chunks.2.csv.encr" is missing/],
  ])("is refused with %j", async (changes, finding) => {
    const { findings } = await deliver(changes);
    expectFindings({ findings: findings.filter(({ rule }) => rule !== "unchecked") }, finding);
  });
});

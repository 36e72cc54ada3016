import { code, files, ROWS, text } from "../support/microdata.js";
import { checkPackage, expectFindings } from "../support/data.js";

const MEASURE = "measureVariables.0";

test.each([
  ["EVENT", ROWS],
  ["EVENT", Buffer.from(`\ufeff${ROWS.replaceAll("\n", "\r\n").replace("a;", '"a";')};;;;\r\n`, "utf16le")],
  ["FIXED", "a;1;;2020-01-01;\nb;1;;2020-01-01;"],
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
  ["EVENT", ROWS.replaceAll(";", ","), /comma-separated/],
  ["EVENT", `id;value;start;stop;attributes\n${ROWS}`, /csv:1 .*header row/],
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
  expect([findings.length, findings[0].message]).toEqual([51, expect.stringContaining("950 more errors")]);
});

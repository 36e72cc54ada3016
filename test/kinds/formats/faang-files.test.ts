import { expectFindings } from "../../support/data.js";
import { check, entity, MALE, tsv, WEIGHT, xml } from "../../support/faang.js";
import { workbook } from "../../support/workbook.js";

const HEADER = ["Sample Name", "Sex", "weight", "Unit"];
const HEAVY = ["a", "male", "heavy", "kg"];
const [HEAVY_ENTITY] = entity(MALE, ["weight", "heavy", "kg"])["animals.json"];

test.each([
  ["cow.json", HEAVY_ENTITY, ":\\d+"],
  ["2020/cows.json", [HEAVY_ENTITY], ":\\d+"],
  ["2020/herd.tsv", tsv(HEADER, HEAVY), ":2"],
  ["herd.csv", "Herd of 2020\n\nid;Sex;weight;Unit\na;male;heavy;kg\n", ":4"],
  ["herd.tsv", "TYPE\tSex\tTITLE\tweight\tUnit\nSAMPLE\tmale\tb\t1\tkg\nSAMPLE\tmale\ta\theavy\tkg\n", ":3"],
  ["sample.xml", xml("SAMPLE", 'alias="a" accession="ERS1"'), ":3"],
  ["set.xml", `<ROOT><EXPERIMENT_SET>${xml("EXPERIMENT", 'alias="b" accession="a"')}</EXPERIMENT_SET></ROOT>`, ":3"],
])("reads the entities in %s", async (path, content, line) =>
  expectFindings(
    await check({ [path]: content }),
    new RegExp(`^error content ${path}${line} "a": "weight" is "heavy"`),
  ),
);

test("reads each sheet of samples, and names the other sheets", async () => {
  const sheets = {
    person: [["Person Last Name", "Person Role"]],
    animal: [HEADER, ["b", "male", 40, "kg"]],
    bulls: [["Bulls of 2020"], HEADER, HEAVY],
    costs: [
      ["item", "price"],
      ["hay", 3],
    ],
  };
  expectFindings(
    await check({ "herd.xlsx": await workbook(sheets) }),
    /^warning unchecked herd.xlsx The sheet "costs" was not checked/,
    /^notice unchecked herd.xlsx .*submission.*"person"/,
    /^error content herd.xlsx:3 "a" in the sheet "bulls": "weight"/,
  );
});

test.each([
  ["herd.ods", "?"],
  ["herd.txt", tsv(HEADER, HEAVY)],
  ["costs.csv", "item,price\nhay,3\n"],
  ["runs.xml", "<RUN_SET/>"],
  ["empty.xml", "<SAMPLE_SET></SAMPLE_SET>"],
  ["more/settings.json", { colour: "red" }],
])("says that %s was not checked", async (path, content) =>
  expectFindings(
    await check({ [path]: content, "README.txt": "Cows." }),
    new RegExp(`^warning unchecked ${path} The file was not checked`),
  ),
);

test("says that an experiment spreadsheet was not checked", async () =>
  expectFindings(
    await check({ "runs.xlsx": await workbook({ Experiment_FAANG: [HEADER, HEAVY] }) }),
    /^warning unchecked .*experiment spreadsheet/,
  ));

test.each([
  [`<!DOCTYPE SAMPLE [<!ENTITY w "40">]>${xml("SAMPLE", 'alias="a"', "&w;")}`, /^error syntax a.xml:3 .*&w;/],
  ['<SAMPLE alias="a">', /^error syntax a.xml:1 /],
  [xml("SAMPLE", ""), /neither an alias nor an accession/],
])("refuses the XML %j", async (content, finding) => expectFindings(await check({ "a.xml": content }), finding));

test("the same entity in two forms is only a warning", async () =>
  expectFindings(
    await check({ ...entity(MALE, WEIGHT), "sample.xml": xml("SAMPLE", 'alias="a"', "40") }),
    /^warning .*id "a" is repeated. It is first used in animals.json/,
  ));

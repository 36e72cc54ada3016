import { writeFileSync } from "node:fs";
import { Person, XlsxController } from "@nfdi4plants/arctrl";
import { storedCredit } from "../../../src/kinds/data-package/stored-credit.js";
import { arc } from "../../../src/kinds/formats/arc/kind.js";
import { roCrate } from "../../../src/kinds/formats/ro-crate/kind.js";
import { barleyArc, withWorkbookPath } from "../../support/arcs.js";
import { checkPackage, expectFindings } from "../../support/data.js";
import { workbook } from "../../support/workbook.js";

const INVESTIGATION = "isa.investigation.xlsx";
const BARLEY = await barleyArc();
const AUTHORS = [
  {
    FullName: "Second van Colleague",
    GivenName: "Second",
    FamilyName: "van Colleague",
    Affiliation: "Example Institute",
  },
  {
    FullName: "Example B. Author",
    GivenName: "Example B.",
    FamilyName: "Author",
    ORCID: "https://orcid.org/0000-0002-1825-0097",
  },
];

test("the investigation describes the package, and a paper's DOI stays the paper's", async () => {
  const result = await checkPackage(BARLEY);
  expectFindings(result);
  expect(result.record.metadata).toEqual({
    Name: "leaf",
    Kind: "arc",
    Publish: false,
    Title: "Barley under drought",
    Summary: "Barley under drought",
    Description: "Leaf areas.",
    Authors: AUTHORS,
    Issued: "2025-03-04",
    DateSubmitted: "2025-01-02",
    Publications: [{ Title: "A paper", DOI: "10.5072/paper" }],
  });
});

test("annotation tables are recorded, without metadata sheets or empty term columns", async () => {
  const { tables } = (await checkPackage(BARLEY)).record;
  const names = tables.map(({ name = "", columns }) => `${name}: ${columns.map((column) => column.name).join("|")}`);
  expect(names).toEqual([
    ": sample|area",
    "Scans: Input [Sample Name]|Output [Data]",
    "Growth: Input [Source Name]|Factor [watering]|Characteristic [organism]|Term Source REF ()|Term Accession Number ()|Output [Sample Name]",
  ]);
});

test("a study or assay that is registered but missing is a warning", async () => {
  expectFindings(
    await checkPackage({ [INVESTIGATION]: BARLEY[INVESTIGATION] }),
    /^warning missing-file isa.investigation.xlsx The study .*plants\/isa.study.xlsx/,
    /^warning missing-file isa.investigation.xlsx The assay .*imaging\/isa.assay.xlsx/,
  );
});

test("missing data is one warning for a workbook; a folder, a URL and a Windows path are not missing", async () => {
  const data = ["gone.csv#col=1", "gone.csv#col=2", "run.d/", "https://example.org/a.raw", ".\\dataset\\areas.csv"];
  expectFindings(
    await checkPackage({ ...(await barleyArc({ data })), "assays/imaging/dataset/run.d/1.bin": "1" }),
    /^warning missing-file assays\/imaging\/isa.assay.xlsx .* 1 data file that the package lacks: .gone.csv.\. /,
  );
});

test("a wrong iD or date is left out, with a warning", async () => {
  const Contacts = [Object.assign(new Person(), { LastName: "Author", ORCID: "0000-0002-1825-0098" })];
  const result = await checkPackage(await barleyArc({ Contacts, PublicReleaseDate: "03/04/2025" }));
  expectFindings(result, /^warning content .*not a valid ORCID iD/, /^warning content .*Public Release Date/);
  expect(result.record.metadata.Authors).toEqual([{ FullName: "Author", FamilyName: "Author" }]);
  expect(result.record.metadata.Issued).toBeUndefined();
});

test("an iD is read under the label that older tools wrote", async () => {
  const rows = [
    ["INVESTIGATION CONTACTS"],
    ["Investigation Person Last Name", "Author"],
    ["Comment[<Investigation Person ORCID>]", "0000-0002-1825-0097"],
  ];
  const { record } = await checkPackage({ [INVESTIGATION]: workbook({ isa_investigation: rows }) });
  expect(record.metadata.Authors[0].ORCID).toBe("https://orcid.org/0000-0002-1825-0097");
});

test.each([
  ["is no workbook", "text"],
  ["has no metadata sheet", workbook({ Sheet1: [["depth"], [1]] })],
])("a package whose investigation %s still passes", async (_, content) => {
  const result = await checkPackage({ [INVESTIGATION]: content, "package.yml": "Summary: Leaves." });
  expectFindings(result, /^warning syntax isa.investigation.xlsx Nothing is taken/);
  expect(result.record.metadata.Summary).toBe("Leaves.");
});

test("a crate beside it is still checked, and gives what the investigation lacks", async () => {
  const crate = roCrate.scaffold({}, "2026-01-01")["ro-crate-metadata.json"];
  const files = { ...BARLEY, "ro-crate-metadata.json": JSON.stringify(crate) };
  expectFindings(await checkPackage(files), /^error missing-file ro-crate-metadata.json.*data.csv/);
  const result = await checkPackage({ ...files, "data.csv": "depth\n1\n" });
  expect(result.record.metadata).toMatchObject({ Kind: "arc", Title: "Barley under drought", License: "CC-BY-4.0" });
});

test("a CITATION.cff wins over the investigation", async () => {
  const { record } = await checkPackage({ ...BARLEY, "CITATION.cff": "title: Cite this\ndoi: 10.5072/data" });
  expect(record.metadata).toMatchObject({ Title: "Cite this", DOI: "10.5072/data", Authors: AUTHORS });
});

test("as plain data it is not checked, but is cited by its investigation, unless that was corrected", async () => {
  const only = { [INVESTIGATION]: BARLEY[INVESTIGATION] };
  expectFindings(await checkPackage({ ...only, "package.yml": "Kind: data" }));
  const files = [{ path: INVESTIGATION, size: 1, sha256: "" }];
  const creditOf = (corrected) =>
    storedCredit({ name: "leaf", version: "1.0.0", kind: "data", corrected }, files, async ({ path }) => only[path]);
  expect(await creditOf()).toEqual({ Title: "Barley under drought", Authors: AUTHORS, Issued: "2025-03-04" });
  expect(await creditOf({ fields: { Title: "Other", Authors: [] } })).toEqual({ Issued: "2025-03-04" });
});

test("a new ARC passes, and ARCtrl reads it", async () => {
  const bytes = Buffer.from((await arc.scaffold({ name: "leaf" }))[INVESTIGATION]);
  expectFindings(await checkPackage({ [INVESTIGATION]: bytes }));
  const { Identifier, Title } = await withWorkbookPath((path) => {
    writeFileSync(path, bytes);
    return XlsxController.Investigation.fromXlsxFileAsync(path);
  });
  expect({ Identifier, Title }).toEqual({ Identifier: "leaf", Title: "Say what this data is" });
});

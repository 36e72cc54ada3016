import { readFileSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as arctrl from "@nfdi4plants/arctrl";

const { ArcAssay, ArcInvestigation, ArcStudy, CompositeCell, CompositeHeader, OntologyAnnotation } = arctrl;

/** ARCtrl reads and writes workbooks only as files. */
export async function withWorkbookPath(work) {
  const folder = await mkdtemp(join(tmpdir(), "accession-"));
  try {
    return await work(join(folder, "workbook.xlsx"));
  } finally {
    await rm(folder, { recursive: true });
  }
}

const written = (type, content) =>
  withWorkbookPath(async (path) => {
    await arctrl.XlsxController[type].toXlsxFileAsync(path, content);
    return readFileSync(path);
  });

const person = (fields) => Object.assign(new arctrl.Person(), fields);
const term = (name) => CompositeCell.createTermFromString(name);

function addColumn(table, header, texts, toCell = CompositeCell.createFreeText) {
  const cells = texts.map((text) => toCell(text));
  table.AddColumn(CompositeHeader.OfHeaderString(header), cells);
}

/** The files of an ARC with one study and one assay, as ARCtrl writes them. */
export async function barleyArc({ data = ["assays/imaging/dataset/areas.csv#col=2", "areas.csv"], ...fields } = {}) {
  const study = new ArcStudy("plants", "Potted barley", "Grown in a greenhouse.");
  study.Contacts = [person({ LastName: "Gardener", EMail: "gardener@example.org", ORCID: "0000-0001-5109-3700" })];
  const growth = study.InitTable("Growth");
  addColumn(growth, "Input [Source Name]", ["seed-a", "seed-b"]);
  addColumn(growth, "Factor [watering]", ["dry", "wet"], term);
  addColumn(growth, "Characteristic [organism]", ["barley", "barley"], (name) =>
    CompositeCell.createTermFromString(name, "NCBITaxon", "NCBITaxon:4513"),
  );
  addColumn(growth, "Output [Sample Name]", ["leaf-a", "leaf-b"]);

  const assay = new ArcAssay("imaging");
  assay.MeasurementType = new OntologyAnnotation("leaf area");
  const scans = assay.InitTable("Scans");
  addColumn(
    scans,
    "Input [Sample Name]",
    data.map((_, at) => `leaf-${at}`),
  );
  addColumn(scans, "Output [Data]", data, CompositeCell.createDataFromString);

  const investigation = Object.assign(new ArcInvestigation("Barley_2025", "Barley under drought", "Leaf areas."), {
    SubmissionDate: "2025-01-02",
    PublicReleaseDate: "2025-03-04",
    Contacts: [
      person({ FirstName: "Second", LastName: "van Colleague", Affiliation: "Example Institute" }),
      person({ FirstName: "Example", MidInitials: "B.", LastName: "Author", ORCID: "0000-0002-1825-0097" }),
    ],
    Publications: [Object.assign(new arctrl.Publication(), { Title: "A paper", DOI: "https://doi.org/10.5072/paper" })],
    ...fields,
  });
  investigation.AddRegisteredStudy(study);
  investigation.AddAssay(assay, [study]);
  return {
    "isa.investigation.xlsx": await written("Investigation", investigation),
    "studies/plants/isa.study.xlsx": await written("Study", study),
    "assays/imaging/isa.assay.xlsx": await written("Assay", assay),
    "assays/imaging/dataset/areas.csv": "sample,area\nleaf-a,7\nleaf-b,9\n",
  };
}

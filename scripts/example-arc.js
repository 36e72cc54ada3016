// The ARC that a trial uses when a registry names none: one study, one assay and one data file. ARCtrl writes its
// workbooks here, so that the bundle holds only their bytes.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  ArcAssay,
  ArcInvestigation,
  ArcStudy,
  CompositeCell,
  CompositeHeader,
  DataContext,
  Datamap,
  OntologyAnnotation,
  Person,
  XlsxController,
} from "@nfdi4plants/arctrl";
// The JavaScript class has no setter for this field.
import { DataContext__set_Description_6DFDD678 as setDescription } from "@nfdi4plants/arctrl/Core/DataContext";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

const TITLE = "Leaf counts";
const DESCRIPTION = "An example ARC, in which the leaves of two plants are counted.";
const DATE = "2026-01-01";
const DATA_FILE = "assays/counting/dataset/leaves.csv";

const CRATE = {
  "@context": "https://w3id.org/ro/crate/1.1/context",
  "@graph": [
    {
      "@id": "ro-crate-metadata.json",
      "@type": "CreativeWork",
      conformsTo: { "@id": "https://w3id.org/ro/crate/1.1" },
      about: { "@id": "./" },
    },
    {
      "@id": "./",
      "@type": "Dataset",
      name: TITLE,
      description: DESCRIPTION,
      datePublished: DATE,
      license: "CC0-1.0",
      hasPart: [{ "@id": DATA_FILE }],
    },
    { "@id": DATA_FILE, "@type": "File" },
  ],
};

const EMPTY_FOLDERS = [
  ".arc",
  "workflows",
  "runs",
  "studies/plants/resources",
  "studies/plants/protocols",
  "assays/counting/protocols",
];

function author() {
  const fields = {
    FirstName: "Example",
    LastName: "Author",
    EMail: "author@example.org",
    Affiliation: "Example Institute",
  };
  return Object.assign(new Person(), fields);
}

function addColumn(table, header, texts, toCell = CompositeCell.createFreeText) {
  table.AddColumn(
    CompositeHeader.OfHeaderString(header),
    texts.map((text) => toCell(text)),
  );
}

function plantsStudy() {
  const study = new ArcStudy("plants", "Two plants", DESCRIPTION);
  study.Contacts = [author()];
  const table = study.InitTable("Sampling");
  addColumn(table, "Input [Source Name]", ["plant-1", "plant-2"]);
  addColumn(table, "Output [Sample Name]", ["shoot-1", "shoot-2"]);
  return study;
}

function countingAssay() {
  const assay = new ArcAssay("counting");
  assay.MeasurementType = new OntologyAnnotation("leaf count");
  assay.Performers = [author()];
  const table = assay.InitTable("Counting");
  addColumn(table, "Input [Sample Name]", ["shoot-1", "shoot-2"]);
  addColumn(table, "Output [Data]", [DATA_FILE, DATA_FILE], CompositeCell.createDataFromString);
  return assay;
}

function leavesDatamap() {
  const column = new DataContext();
  column.Name = `${DATA_FILE}#col=2`;
  column.Format = "text/csv";
  column.SelectorFormat = "https://datatracker.ietf.org/doc/html/rfc7111";
  setDescription(column, "The number of leaves.");
  return new Datamap([column]);
}

function investigationOf(study, assay) {
  const investigation = new ArcInvestigation("leaf-counts", TITLE, DESCRIPTION);
  investigation.PublicReleaseDate = DATE;
  investigation.Contacts = [author()];
  investigation.AddRegisteredStudy(study);
  investigation.AddAssay(assay, [study]);
  return investigation;
}

/** ARCtrl writes a workbook only to a file. */
async function workbook(writer, content) {
  const folder = mkdtempSync(join(tmpdir(), "accession-"));
  try {
    const file = join(folder, "workbook.xlsx");
    await writer.toXlsxFileAsync(file, content);
    return withFixedTimes(readFileSync(file));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Every build must give the same bytes, but the time of writing is in a workbook's properties and zip entries. */
function withFixedTimes(xlsx) {
  const parts = unzipSync(xlsx);
  const properties = strFromU8(parts["docProps/core.xml"]);
  parts["docProps/core.xml"] = strToU8(properties.replace(/\d{4}-\d\d-\d\dT[\d:.]+Z/g, `${DATE}T00:00:00Z`));
  const sorted = Object.keys(parts)
    .sort()
    .map((path) => [path, parts[path]]);
  // A zip entry has a local time, so this names no zone.
  return zipSync(Object.fromEntries(sorted), { mtime: `${DATE}T00:00` });
}

/** The source of the module that src/run/trial/example-arc.d.ts declares. */
export async function exampleArcModule() {
  const study = plantsStudy();
  const assay = countingAssay();
  const files = {
    "isa.investigation.xlsx": await workbook(XlsxController.Investigation, investigationOf(study, assay)),
    "studies/plants/isa.study.xlsx": await workbook(XlsxController.Study, study),
    "assays/counting/isa.assay.xlsx": await workbook(XlsxController.Assay, assay),
    "assays/counting/isa.datamap.xlsx": await workbook(XlsxController.Datamap, leavesDatamap()),
    [DATA_FILE]: "sample,leaves\nshoot-1,7\nshoot-2,9\n",
    "arc.cwl": "cwlVersion: v1.2\nclass: Workflow\ninputs: []\noutputs: []\nsteps: []\n",
    "ro-crate-metadata.json": JSON.stringify(CRATE, null, 2),
    "README.md": `# ${TITLE}\n\n${DESCRIPTION}\n`,
    LICENSE: "CC0-1.0\n",
    ...Object.fromEntries(EMPTY_FOLDERS.map((folder) => [`${folder}/.gitkeep`, ""])),
  };
  const encoded = Object.entries(files).map(([path, content]) => ({
    path,
    base64: Buffer.from(content).toString("base64"),
  }));
  return `export const EXAMPLE_ARC = ${JSON.stringify(encoded, null, 2)};\n`;
}

/** A small ARC that is valid by version 2.0 of the ARC specification: one study, one assay and one data file. */
import { writeOf, type Write } from "../../model/tree.js";
import { workbook, type Sheet } from "./workbook.js";

type Rows = Sheet["rows"];

const TITLE = "Leaf counts";
const DESCRIPTION = "An example ARC, in which the leaves of two plants are counted.";
const DATE = "2026-01-01";
const STUDY_FILE = "studies/plants/isa.study.xlsx";
const ASSAY_FILE = "assays/counting/isa.assay.xlsx";
const DATA_FILE = "assays/counting/dataset/leaves.csv";

/** The labels of an ontology term. */
const term = (label: string): string[] => [label, `${label} Term Accession Number`, `${label} Term Source REF`];

const PUBLICATION = ["PubMed ID", "DOI", "Author List", "Title", ...term("Status")];
const NAMES = ["Last Name", "First Name", "Mid Initials"];
const PERSON = [...NAMES, "Email", "Phone", "Fax", "Address", "Affiliation", ...term("Roles")];
const OVERVIEW = ["Identifier", "Title", "Description", "Submission Date", "Public Release Date"];
const ASSAY = [
  "Identifier",
  ...term("Measurement Type"),
  ...term("Technology Type"),
  "Technology Platform",
  "File Name",
];
const COMPONENTS = ["Components Name", ...term("Components Type")];
const PARAMETERS = ["Parameters Name", "Parameters Term Accession Number", "Parameters Term Source REF"];
const PROTOCOL = ["Name", ...term("Type"), "Description", "URI", "Version", ...PARAMETERS, ...COMPONENTS];

const AUTHOR = {
  "Last Name": "Author",
  "First Name": "Example",
  Email: "author@example.org",
  Affiliation: "Example Institute",
};
const COUNTING = { Identifier: "counting", "Measurement Type": "leaf count", "File Name": ASSAY_FILE };

/** A section of an ISA metadata sheet: its heading, then a row for each label, with its value if it has one. */
function section(
  heading: string,
  prefix: string,
  labels: readonly string[],
  values: Record<string, string> = {},
): Rows {
  return [[heading], ...labels.map((label) => [`${prefix} ${label}`].concat(values[label] ?? []))];
}

function studyRows(): Rows {
  const overview = { Identifier: "plants", Title: "Two plants", Description: DESCRIPTION, "File Name": STUDY_FILE };
  return [
    ...section("STUDY", "Study", [...OVERVIEW, "File Name"], overview),
    ...section("STUDY DESIGN DESCRIPTORS", "Study Design", term("Type")),
    ...section("STUDY PUBLICATIONS", "Study Publication", PUBLICATION),
    ...section("STUDY FACTORS", "Study Factor", ["Name", ...term("Type")]),
    ...section("STUDY ASSAYS", "Study Assay", ASSAY, COUNTING),
    ...section("STUDY PROTOCOLS", "Study Protocol", PROTOCOL),
    ...section("STUDY CONTACTS", "Study Person", PERSON, AUTHOR),
  ];
}

function investigation(): Buffer {
  const overview = { Identifier: "leaf-counts", Title: TITLE, Description: DESCRIPTION, "Public Release Date": DATE };
  const rows = [
    ...section("ONTOLOGY SOURCE REFERENCE", "Term Source", ["Name", "File", "Version", "Description"]),
    ...section("INVESTIGATION", "Investigation", OVERVIEW, overview),
    ...section("INVESTIGATION PUBLICATIONS", "Investigation Publication", PUBLICATION),
    ...section("INVESTIGATION CONTACTS", "Investigation Person", PERSON, AUTHOR),
    ...studyRows(),
  ];
  return workbook([{ name: "isa_investigation", rows }]);
}

function study(): Buffer {
  const rows = [
    ["Input [Source Name]", "Output [Sample Name]"],
    ["plant-1", "shoot-1"],
    ["plant-2", "shoot-2"],
  ];
  return workbook([
    { name: "isa_study", rows: studyRows() },
    { name: "Sampling", rows, table: "annotationTable0" },
  ]);
}

function assay(): Buffer {
  const metadata = [
    ...section("ASSAY", "Assay", ASSAY, COUNTING),
    ...section("ASSAY PERFORMERS", "Assay Person", PERSON, AUTHOR),
  ];
  const rows = [
    ["Input [Sample Name]", "Output [Data]"],
    ["shoot-1", DATA_FILE],
    ["shoot-2", DATA_FILE],
  ];
  return workbook([
    { name: "isa_assay", rows: metadata },
    { name: "Counting", rows, table: "annotationTable0" },
  ]);
}

function datamap(): Buffer {
  const rows = [
    ["Data", "Data Format", "Data Selector Format", "Description"],
    [`${DATA_FILE}#col=2`, "text/csv", "https://datatracker.ietf.org/doc/html/rfc7111", "The number of leaves."],
  ];
  return workbook([{ name: "isa_datamap", rows, table: "datamapTable" }]);
}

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

export function exampleArc(): Write[] {
  return [
    writeOf("isa.investigation.xlsx", investigation()),
    writeOf(STUDY_FILE, study()),
    writeOf(ASSAY_FILE, assay()),
    writeOf("assays/counting/isa.datamap.xlsx", datamap()),
    writeOf(DATA_FILE, "sample,leaves\nshoot-1,7\nshoot-2,9\n"),
    writeOf("arc.cwl", "cwlVersion: v1.2\nclass: Workflow\ninputs: []\noutputs: []\nsteps: []\n"),
    writeOf("ro-crate-metadata.json", JSON.stringify(CRATE, null, 2)),
    writeOf("README.md", `# ${TITLE}\n\n${DESCRIPTION}\n`),
    writeOf("LICENSE", "CC0-1.0\n"),
    ...EMPTY_FOLDERS.map((folder) => writeOf(`${folder}/.gitkeep`, "")),
  ];
}

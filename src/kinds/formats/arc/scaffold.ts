/** A new ARC: an investigation to fill in, and the format's folders. */
import { strToU8, zipSync } from "fflate";
import { INVESTIGATION } from "../../../tables/isa.js";
import { element, xmlDocument } from "../../../text/xml.js";
import type { Scaffold } from "../../data-package/data-kind.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const SPREADSHEET = `${SCHEMAS}/spreadsheetml/2006/main`;
const MEDIA_TYPE = "application/vnd.openxmlformats-";

export function newArc(name: string): Scaffold {
  const labels = (prefix: string, ...endings: string[]): string[][] => endings.map((end) => [`${prefix} ${end}`]);
  const rows = [
    ["ONTOLOGY SOURCE REFERENCE"],
    ...labels("Term Source", "Name", "File", "Version", "Description"),
    ["INVESTIGATION"],
    ["Investigation Identifier", name],
    ["Investigation Title", "Say what this data is"],
    ["Investigation Description", "Describe it here."],
    ...labels("Investigation", "Submission Date", "Public Release Date"),
    ["INVESTIGATION PUBLICATIONS"],
    ...labels("Investigation Publication", "PubMed ID", "DOI", "Author List", "Title"),
    ["INVESTIGATION CONTACTS"],
    ...labels("Investigation Person", "Last Name", "First Name", "Mid Initials", "Email", "Affiliation"),
    ["Comment[ORCID]"],
  ];
  const folders = ["studies", "assays", "workflows", "runs"].map((folder) => [`${folder}/.gitkeep`, ""] as const);
  return { [INVESTIGATION]: workbook("isa_investigation", rows), ...Object.fromEntries(folders) };
}

/** An xlsx file of one sheet, with at most two cells in a row. */
function workbook(name: string, rows: readonly string[][]): Uint8Array {
  const texts = rows.flat();
  const sheetRows = rows.map((cells, row) => {
    const cellOf = (text: string, column: number): ReturnType<typeof element> =>
      element("c", { r: `${"AB".charAt(column)}${row + 1}`, t: "s" }, [element("v", {}, `${texts.indexOf(text)}`)]);
    return element("row", { r: row + 1 }, cells.map(cellOf));
  });
  const links = (targets: Record<string, string>): ReturnType<typeof element> =>
    element(
      "Relationships",
      { xmlns: `${SCHEMAS}/package/2006/relationships` },
      Object.entries(targets).map(([Id, Target]) =>
        element("Relationship", { Id, Type: `${RELATIONSHIPS}/${Id}`, Target }),
      ),
    );
  const types = { workbook: "sheet.main", "worksheets/sheet1": "worksheet", sharedStrings: "sharedStrings" };
  const parts = {
    "[Content_Types].xml": element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, [
      element("Default", { Extension: "rels", ContentType: `${MEDIA_TYPE}package.relationships+xml` }),
      ...Object.entries(types).map(([part, type]) =>
        element("Override", {
          PartName: `/xl/${part}.xml`,
          ContentType: `${MEDIA_TYPE}officedocument.spreadsheetml.${type}+xml`,
        }),
      ),
    ]),
    "_rels/.rels": links({ officeDocument: "xl/workbook.xml" }),
    "xl/_rels/workbook.xml.rels": links({ worksheet: "worksheets/sheet1.xml", sharedStrings: "sharedStrings.xml" }),
    "xl/workbook.xml": element("workbook", { xmlns: SPREADSHEET, "xmlns:r": RELATIONSHIPS }, [
      element("sheets", {}, [element("sheet", { name, sheetId: 1, "r:id": "worksheet" })]),
    ]),
    "xl/worksheets/sheet1.xml": element("worksheet", { xmlns: SPREADSHEET }, [element("sheetData", {}, sheetRows)]),
    "xl/sharedStrings.xml": element(
      "sst",
      { xmlns: SPREADSHEET },
      texts.map((text) => element("si", {}, [element("t", {}, text)])),
    ),
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xmlDocument(xml))])));
}

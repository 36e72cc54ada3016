import { strToU8, zipSync } from "fflate";
import { element, xmlDocument } from "../../src/text/xml.js";

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = { xmlns: `${SCHEMAS}/spreadsheetml/2006/main`, "xmlns:r": RELATIONSHIPS };

function worksheet(rows) {
  const cell = (value, column, row) =>
    element("c", { r: `${String.fromCharCode(65 + column)}${row + 1}`, t: "inlineStr" }, [
      element("is", {}, [element("t", { "xml:space": "preserve" }, String(value))]),
    ]);
  const data = rows.map((values, row) =>
    element(
      "row",
      { r: row + 1 },
      values.map((value, column) => cell(value, column, row)),
    ),
  );
  return element("worksheet", NAMESPACES, [element("sheetData", {}, data)]);
}

/** A workbook of one sheet from its rows' XML. A cell's style `s` counts `formats` from 1: patterns, or built-in ids. */
export function rawWorkbook(rows, { formats = [], strings = "", properties = "" } = {}) {
  const idOf = (format, at) => (typeof format === "number" ? format : 164 + at);
  const styles = element("styleSheet", NAMESPACES, [
    element(
      "numFmts",
      {},
      formats.map((formatCode, at) => element("numFmt", { numFmtId: 164 + at, formatCode })),
    ),
    element(
      "cellXfs",
      {},
      [0, ...formats.map(idOf)].map((numFmtId) => element("xf", { numFmtId })),
    ),
  ]);
  const link = (type) => `<Relationship Id="${type}" Type="${RELATIONSHIPS}/${type}" Target="/xl/${type}.xml"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook><workbookPr ${properties}/><sheets><sheet name="A" r:id="worksheet"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${["worksheet", "styles", "sharedStrings"].map(link).join("")}</Relationships>`,
    "xl/worksheet.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    "xl/styles.xml": xmlDocument(styles),
    "xl/sharedStrings.xml": `<sst>${strings}</sst>`,
  };
  return Buffer.from(zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]))));
}

/** The parts of an xlsx file that hold cells, zipped, from each sheet's rows by its name. A row has at most 26 cells. A sheet without rows is a chart. */
export function workbook(rowsByName) {
  const sheets = Object.entries(rowsByName).map(([name, rows], at) => ({ name, rows, id: at + 1 }));
  const list = sheets.map(({ name, id }) => element("sheet", { name, sheetId: id, "r:id": `rId${id}` }));
  const links = sheets.map(({ id, rows }) =>
    element("Relationship", {
      Id: `rId${id}`,
      Type: `${RELATIONSHIPS}/${rows ? "worksheet" : "chartsheet"}`,
      Target: `worksheets/sheet${id}.xml`,
    }),
  );
  const parts = [
    ["xl/workbook.xml", element("workbook", NAMESPACES, [element("sheets", {}, list)])],
    ["xl/_rels/workbook.xml.rels", element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, links)],
    ...sheets.map(({ rows, id }) => [
      `xl/worksheets/sheet${id}.xml`,
      rows ? worksheet(rows) : element("chartsheet", NAMESPACES),
    ]),
  ];
  return Buffer.from(zipSync(Object.fromEntries(parts.map(([path, xml]) => [path, strToU8(xmlDocument(xml))]))));
}

/** The least of XLSX that ARC tools read: sheets of text, each of which may be one table. */
import { posix } from "node:path";
import { strToU8, zipSync } from "fflate";
import { splitPath } from "../../model/tree.js";
import { element, xmlDocument, type XmlElement } from "../../text/xml.js";

export interface Sheet {
  readonly name: string;
  /** At most 26 cells each. */
  readonly rows: readonly (readonly string[])[];
  /** Makes the rows a table of this name, with the first as its header. */
  readonly table?: string;
}

/** A file in the workbook's archive. */
interface Part {
  readonly path: string;
  readonly role: "officeDocument" | "worksheet" | "table" | "sharedStrings" | "styles";
  readonly xml: XmlElement;
  readonly related?: readonly Part[];
}

const SCHEMAS = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const NAMESPACES = { xmlns: `${SCHEMAS}/spreadsheetml/2006/main`, "xmlns:r": RELATIONSHIPS };

const cellName = (column: number, row: number): string => `${String.fromCharCode(65 + column)}${row + 1}`;
const relationshipId = (at: number): string => `rId${at + 1}`;

export function workbook(sheets: readonly Sheet[]): Buffer {
  const strings = [...new Set(sheets.flatMap(({ rows }) => rows.flat()))];
  const list = sheets.map(({ name }, at) => element("sheet", { name, sheetId: at + 1, "r:id": relationshipId(at) }));
  const main: Part = {
    path: "xl/workbook.xml",
    role: "officeDocument",
    xml: element("workbook", NAMESPACES, [element("sheets", {}, list)]),
    related: [...sheets.map((sheet, at) => sheetPart(sheet, at + 1, strings)), stringsPart(strings), stylesPart()],
  };
  const parts = withRelated(main);
  const files = new Map([["[Content_Types].xml", contentTypes(parts)], relationships("", [main])]);
  for (const { path, xml, related } of parts) {
    files.set(path, xml);
    if (related !== undefined) files.set(...relationships(path, related));
  }
  const entries = [...files].map(([path, xml]) => [path, strToU8(xmlDocument(xml))] as const);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: "2000-01-01T00:00" }));
}

function sheetPart({ rows, table }: Sheet, id: number, strings: readonly string[]): Part {
  const cell = (text: string, name: string): XmlElement =>
    element("c", { r: name, t: "s" }, [element("v", {}, String(strings.indexOf(text)))]);
  const data = rows.map((texts, row) => {
    const cells = texts.map((text, column) => cell(text, cellName(column, row)));
    return element("row", { r: row + 1, spans: `1:${cells.length}` }, cells);
  });
  const children = [element("sheetData", {}, data)];
  if (table !== undefined) {
    children.push(element("tableParts", {}, [element("tablePart", { "r:id": relationshipId(0) })]));
  }
  return {
    path: `xl/worksheets/sheet${id}.xml`,
    role: "worksheet",
    xml: element("worksheet", NAMESPACES, children),
    related: table === undefined ? undefined : [tablePart(table, id, rows)],
  };
}

function tablePart(name: string, id: number, [header = [], ...body]: Sheet["rows"]): Part {
  const ref = `A1:${cellName(header.length - 1, body.length)}`;
  const columns = header.map((title, at) => element("tableColumn", { id: at + 1, name: title }));
  const children = [element("autoFilter", { ref }), element("tableColumns", { count: columns.length }, columns)];
  const xml = element("table", { ...NAMESPACES, id, name, displayName: name, ref }, children);
  return { path: `xl/tables/table${id}.xml`, role: "table", xml };
}

function stringsPart(strings: readonly string[]): Part {
  const items = strings.map((text) => element("si", {}, [element("t", { "xml:space": "preserve" }, text)]));
  return { path: "xl/sharedStrings.xml", role: "sharedStrings", xml: element("sst", NAMESPACES, items) };
}

/** Some readers look up every cell's format, so there is one. openpyxl refuses an empty fill, and warns without a named style. */
function stylesPart(): Part {
  const lists = {
    fonts: element("font", {}),
    fills: element("fill", {}, [element("patternFill", { patternType: "none" })]),
    borders: element("border", {}),
    cellStyleXfs: element("xf", {}),
    cellXfs: element("xf", { xfId: 0 }),
    cellStyles: element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 }),
  };
  const children = Object.entries(lists).map(([list, item]) => element(list, { count: 1 }, [item]));
  return { path: "xl/styles.xml", role: "styles", xml: element("styleSheet", NAMESPACES, children) };
}

function withRelated(part: Part): Part[] {
  return [part, ...(part.related ?? []).flatMap(withRelated)];
}

function contentTypes(parts: readonly Part[]): XmlElement {
  const prefix = "application/vnd.openxmlformats-";
  const overrides = parts.map(({ path, role }) => {
    const type = role === "officeDocument" ? "sheet.main" : role;
    return element("Override", {
      PartName: `/${path}`,
      ContentType: `${prefix}officedocument.spreadsheetml.${type}+xml`,
    });
  });
  const byExtension = element("Default", { Extension: "rels", ContentType: `${prefix}package.relationships+xml` });
  return element("Types", { xmlns: `${SCHEMAS}/package/2006/content-types` }, [byExtension, ...overrides]);
}

/** The file that says which parts the one at `from` refers to. */
function relationships(from: string, related: readonly Part[]): [path: string, xml: XmlElement] {
  const [folder, name] = splitPath(from);
  const links = related.map(({ path, role }, at) =>
    element("Relationship", {
      Id: relationshipId(at),
      Type: `${RELATIONSHIPS}/${role}`,
      Target: posix.relative(folder, path),
    }),
  );
  const xml = element("Relationships", { xmlns: `${SCHEMAS}/package/2006/relationships` }, links);
  return [posix.join(folder, "_rels", `${name}.rels`), xml];
}

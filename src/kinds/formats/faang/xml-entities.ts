/** Reads SRA sample and experiment XML. The parser fetches nothing, and expands no entity that a file declares. */
import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { readText } from "../../../document/encoding.js";
import type { SourceText } from "../../../document/source-text.js";
import { errorMessage } from "../../../model/errors.js";
import { Refusal, type Place } from "../../../model/finding.js";
import { bytesOf, type Content } from "../../../model/tree.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { nonBlank, type Attribute, type Visit } from "./entity.js";

/** Returns whether the file has any sample or experiment. Throws a `Refusal`. */
export async function forEachXmlEntity(
  folder: PackageFolder,
  file: string,
  content: Content,
  visit: Visit,
): Promise<boolean> {
  const source = readText(file, await bytesOf(content));
  const records = parseRecords(file, source);
  for (const record of records) {
    const place = (): Place => source.place(record.start);
    const alias = nonBlank(record.attributes.alias);
    const accession = nonBlank(record.attributes.accession);
    // As in FAANG's validator, a sample goes by its alias and an experiment by its accession.
    const id = record.name === "SAMPLE" ? (alias ?? accession) : (accession ?? alias);
    if (id === undefined) {
      const message = `The ${record.name} has neither an alias nor an accession.`;
      folder.report("content", place(), message, `Name it, as in \`<${record.name} alias="cow-1">\`.`);
    } else {
      visit({ id, format: "xml", attributes: attributesOf(record, source), place });
    }
  }
  return records.length > 0;
}

function parseRecords(file: string, source: SourceText): XmlElement[] {
  try {
    const { root } = parseXml(source.text, { includeOffsets: true });
    return root === null ? [] : recordsIn(root);
  } catch (error) {
    const place = error instanceof XmlError ? { file, line: error.line, column: error.column } : { file };
    const reason = errorMessage(error).split(/ \(line \d|\n/)[0] ?? "";
    const hint = "Close every element, write `&` as `&amp;`, and write out the text of any other entity.";
    throw new Refusal("syntax", place, `The file cannot be read as XML. ${reason}.`, hint);
  }
}

const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement);

const named = (element: XmlElement, name: string): XmlElement[] =>
  childrenOf(element).filter((child) => child.name === name);

/** Records stand alone or in a set, and an archive's download wraps them again. */
function recordsIn(element: XmlElement): XmlElement[] {
  return /^(SAMPLE|EXPERIMENT)$/.test(element.name) ? [element] : childrenOf(element).flatMap(recordsIn);
}

function attributesOf(record: XmlElement, source: SourceText): Attribute[] {
  const lists = named(record, `${record.name}_ATTRIBUTES`);
  const elements = lists.flatMap((list) => named(list, `${record.name}_ATTRIBUTE`));
  return elements.flatMap((element) => {
    const [name = "", value, units] = ["TAG", "VALUE", "UNITS"].map((part) => nonBlank(named(element, part)[0]?.text));
    return value === undefined ? [] : { name, value, units, place: () => source.place(element.start) };
  });
}

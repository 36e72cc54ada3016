/** Chooses the reader for each file, and warns of any file that may hold entities but is not read. */
import { openingOf } from "../../../document/encoding.js";
import type { StagedFile } from "../../../model/release.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import type { Sheet } from "../../../tables/rows.js";
import { openSheets } from "../../../tables/sheets.js";
import { quote, series } from "../../../text/wording.js";
import type { Visit } from "./entity.js";
import { forEachJsonEntity } from "./json-entities.js";
import { forEachTableEntity, isHeader, openingRows } from "./table-entities.js";
import { forEachXmlEntity } from "./xml-entities.js";

const OTHER_RECORD_FILE =
  /\.(xl[st][bmx]?|f?ods|numbers|tab|txt|sampletab|jsonl|ndjson|jsonld|ya?ml|parquet|sqlite3?|db|zip|tar|t?gz|bz2|xz|7z)$/i;
const DOCUMENTATION = /^package\.yml$|(^|\/)(readme|licen[cs]e|notice|changelog)[^/]*\.txt$/i;

/** The sheets of a BioSample spreadsheet that hold samples, and those that describe the submission. */
const SAMPLE_SHEET = /^(animal|specimen|pool of specimens|purified cells|cell culture|cell line)$/i;
const SUBMISSION_SHEET = /^(readme|submission|person|organization|publication|database|term source)$/i;
/** Such a workbook spreads each experiment over several sheets. */
const EXPERIMENT_SHEET = "Experiment_FAANG";

const SAVE_AS = "If it holds entities, save them as xlsx, CSV, TSV, JSON or SRA XML.";

/** A JSON or TSV file beside the rule set holds entities. Other files are judged by their content. */
export const mustHoldEntities = (path: string): boolean => /^[^/]+\.(json|tsv)$/i.test(path);

/** `known` are the rules' attribute names, in lower case. Throws a `Refusal`. */
export async function forEachEntity(
  folder: PackageFolder,
  staged: StagedFile,
  known: ReadonlySet<string>,
  visit: Visit,
): Promise<void> {
  const { path, content } = staged;
  if (/\.([ct]sv|xlsx)$/i.test(path)) {
    await readSheets(folder, staged, known, visit);
  } else if (/\.json$/i.test(path)) {
    const isRead = mustHoldEntities(path) || /"attributes"\s*:\s*\[/.test(await openingOf(content));
    if (isRead) await forEachJsonEntity(folder, path, visit);
    else reportUnread(folder, path, "it has no list of attributes", "Give each entity an `id` and `attributes`.");
  } else if (/\.xml$/i.test(path)) {
    const looksLikeSra = /<(SAMPLE|EXPERIMENT)(_SET)?[\s/>]/.test(await openingOf(content));
    const isRead = looksLikeSra && (await forEachXmlEntity(folder, folder.place(path).file, content, visit));
    if (!isRead) reportUnread(folder, path, "it has no SAMPLE or EXPERIMENT element", SAVE_AS);
  } else if (OTHER_RECORD_FILE.test(path) && !DOCUMENTATION.test(path)) {
    reportUnread(folder, path, "its format is not read", SAVE_AS);
  }
}

function reportUnread(folder: PackageFolder, path: string, reason: string, hint: string, sheet?: Sheet): void {
  const subject = sheet?.name === undefined ? "The file" : `The sheet ${quote(sheet.name)}`;
  const message = `${subject} was not checked against the rule set, because ${reason}.`;
  folder.report("unchecked", folder.place(path), message, hint, "warning");
}

async function readSheets(
  folder: PackageFolder,
  { path, content }: StagedFile,
  known: ReadonlySet<string>,
  visit: Visit,
): Promise<void> {
  const { file } = folder.place(path);
  const sheets = await openSheets(file, content);
  if (sheets.some(({ name }) => name === EXPERIMENT_SHEET)) {
    reportUnread(folder, path, "FAANG's experiment spreadsheet is not read", "Add its experiments as SRA XML.");
    return;
  }
  const skipped: string[] = [];
  for (const sheet of sheets) {
    const { name = "" } = sheet;
    if (SUBMISSION_SHEET.test(name)) {
      skipped.push(quote(name));
      continue;
    }
    const rows = await openingRows(sheet);
    const [first] = rows;
    if (first === undefined) continue;
    const isExpected = mustHoldEntities(path) || SAMPLE_SHEET.test(name);
    const header = rows.find((row) => isHeader(row, known)) ?? (isExpected ? first : undefined);
    if (header === undefined) {
      const hint = "If it holds entities, put their ids in the first column, and name the others as the rules do.";
      reportUnread(folder, path, "none of its columns is an attribute that a rule names", hint, sheet);
    } else if (header.cells.length === 1 && mustHoldEntities(path)) {
      const message = "The first row has no tab; expected a header of tab-separated column names.";
      const hint = "Save the file as tab-separated text, with the header first.";
      folder.report("content", { file, line: header.line }, message, hint);
    } else {
      await forEachTableEntity(folder, file, sheet, header, visit);
    }
  }
  if (skipped.length === 0) return;
  const message = `These sheets describe the submission, and are not checked: ${series(skipped, "and")}.`;
  folder.report("unchecked", { file }, message, "If one holds entities, give it another name.");
}

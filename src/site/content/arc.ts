/** An ARC's studies, assays and papers. They come from its files, so a release of any kind can have them. */
import { publicationsIn, type Publication } from "../../kinds/formats/arc/investigation.js";
import { readMetadataSheet, valueIn, type LabelledRow } from "../../kinds/formats/arc/metadata-sheet.js";
import { unlessRefused } from "../../model/finding.js";
import { INVESTIGATION } from "../../tables/isa.js";
import type { ReadableFile } from "./readable-files.js";

const PART_FILE = /^(studies\/[^/]+\/isa\.study|assays\/[^/]+\/isa\.assay)\.xlsx$/;
const MAX_PARTS = 200;
const MAX_PUBLICATIONS = 50;
/** Reading a workbook can take seconds, so further studies and assays are listed only by name. */
const MAX_DESCRIBED_PARTS = 12;
const MAX_WORKBOOK_BYTES = 10_000_000;
const METHOD_LABELS = [
  "Study Design Type",
  "Assay Measurement Type",
  "Assay Technology Type",
  "Assay Technology Platform",
];

/** A study or an assay. */
export interface ArcPart {
  readonly type: "Study" | "Assay";
  readonly name: string;
  /** Ends with a slash. */
  readonly folder: string;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly methods: readonly string[];
}

export interface ArcContents {
  readonly parts: readonly ArcPart[];
  readonly publications: readonly Publication[];
}

/** Nothing if the files are no ARC. Unless `inFull`, no workbook is read, and there are only names. */
export async function readArcContents(
  files: readonly ReadableFile[],
  inFull: boolean,
): Promise<ArcContents | undefined> {
  const investigation = files.find(({ path }) => path === INVESTIGATION);
  if (investigation === undefined) return undefined;
  const parts: ArcPart[] = [];
  for (const file of files.filter(({ path }) => PART_FILE.test(path)).slice(0, MAX_PARTS)) {
    const rows = inFull && parts.length < MAX_DESCRIBED_PARTS ? await metadataIn(file) : [];
    parts.push(partOf(file.path, rows));
  }
  const publications = inFull ? publicationsIn(await metadataIn(investigation)) : [];
  return { parts, publications: publications.slice(0, MAX_PUBLICATIONS) };
}

async function metadataIn(file: ReadableFile): Promise<LabelledRow[]> {
  if (file.size > MAX_WORKBOOK_BYTES) return [];
  return (await unlessRefused([], async () => readMetadataSheet(file.path, await file.read()))) ?? [];
}

function partOf(path: string, rows: readonly LabelledRow[]): ArcPart {
  const [home, name = ""] = path.split("/");
  const type = home === "studies" ? "Study" : "Assay";
  return {
    type,
    name,
    folder: path.slice(0, path.lastIndexOf("/") + 1),
    title: valueIn(rows, `${type} Title`),
    description: valueIn(rows, `${type} Description`),
    methods: METHOD_LABELS.flatMap((label) => valueIn(rows, label) ?? []),
  };
}

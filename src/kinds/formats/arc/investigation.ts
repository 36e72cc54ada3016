/** What `isa.investigation.xlsx` says of the whole ARC. Every fault is at most a warning, as real ARCs are untidy. */
import { unlessRefused, type Finding } from "../../../model/finding.js";
import { INVESTIGATION } from "../../../tables/isa.js";
import { isOrcid, parseDoi, parseOrcid } from "../../../text/identifiers.js";
import { quote } from "../../../text/wording.js";
import { asIssued, asNameParts, type Description, type Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { readMetadataSheet, valueIn, type LabelledRow } from "./metadata-sheet.js";

/** Of people, and of papers. */
const MAX_ENTRIES = 1000;
/** Tools write `Comment[ORCID]` or `Comment[<Investigation Person ORCID>]`. */
const ORCID_LABEL = /^Comment ?\[.*ORCID/i;

export interface Publication {
  readonly Title: string | undefined;
  readonly Authors: string | undefined;
  readonly DOI: string | undefined;
  readonly PubMedID: string | undefined;
}

/** Empty, with a warning, if it cannot be read. */
export async function readInvestigation(folder: PackageFolder): Promise<LabelledRow[]> {
  const file = folder.requireContent(INVESTIGATION, folder.place(), "it describes an ARC");
  if (file === undefined) return [];
  const place = folder.place(INVESTIGATION);
  const refusals: Finding[] = [];
  const rows = (await unlessRefused(refusals, () => readMetadataSheet(place.file, file.content))) ?? [];
  if (rows.length > 0) return rows;
  const { message, hint } = refusals[0] ?? {
    message: "It has no sheet `isa_investigation` with anything in it.",
    hint: "Save the investigation again with an ARC tool, such as ARCitect.",
  };
  folder.report("syntax", place, `Nothing is taken from this file. ${message}`, hint, "warning");
  return [];
}

export function describeInvestigation(folder: PackageFolder, rows: readonly LabelledRow[]): Description {
  const stated = (value: string | readonly object[] | undefined): Stated | undefined =>
    value?.length ? { value, place: folder.place(INVESTIGATION) } : undefined;
  const title = stated(valueIn(rows, "Investigation Title"));
  return {
    suggestedName: valueIn(rows, "Investigation Identifier"),
    fields: {
      Title: title,
      Summary: title,
      Description: stated(valueIn(rows, "Investigation Description")),
      Authors: stated(contactsIn(folder, rows)),
      Issued: stated(dateIn(folder, rows, "Investigation Public Release Date")),
      DateSubmitted: stated(dateIn(folder, rows, "Investigation Submission Date")),
      // A paper's DOI stays with the paper. As `DOI`, it would be cited as the dataset's.
      Publications: stated(publicationsIn(rows)),
    },
  };
}

export function publicationsIn(rows: readonly LabelledRow[]): Publication[] {
  return columnsOf(rows)
    .map((column) => ({
      Title: valueIn(rows, "Investigation Publication Title", column),
      Authors: valueIn(rows, "Investigation Publication Author List", column),
      DOI: parseDoi(valueIn(rows, "Investigation Publication DOI", column)),
      PubMedID:
        valueIn(rows, "Investigation Publication PubMed ID", column) ??
        valueIn(rows, "Investigation PubMed ID", column),
    }))
    .filter(({ Title, DOI, PubMedID }) => Title ?? DOI ?? PubMedID);
}

/** All rows of a sheet are equally long. */
function columnsOf([first]: readonly LabelledRow[]): number[] {
  return [...(first?.values.slice(0, MAX_ENTRIES).keys() ?? [])];
}

function contactsIn(folder: PackageFolder, all: readonly LabelledRow[]): object[] {
  // The contacts of studies have rows of comments too.
  const rows = all.filter(({ section }) => section === "INVESTIGATION CONTACTS");
  const orcidRows = rows.filter(({ label }) => ORCID_LABEL.test(label));
  return columnsOf(rows).flatMap((column) => {
    const part = (label: string): string | undefined => valueIn(rows, `Investigation Person ${label}`, column);
    const given = [part("First Name"), part("Mid Initials")].filter(Boolean).join(" ");
    const family = part("Last Name");
    const FullName = [given, family].filter(Boolean).join(" ");
    if (FullName === "") return [];
    const orcidRow = orcidRows.find(({ values }) => values[column]);
    return {
      FullName,
      ...asNameParts({ given, family }),
      Email: part("Email"),
      Affiliation: part("Affiliation"),
      ORCID: orcidRow && orcidIn(folder, orcidRow, column),
    };
  });
}

function orcidIn(folder: PackageFolder, { values, line }: LabelledRow, column: number): string | undefined {
  const written = values[column] ?? "";
  const orcid = parseOrcid(written);
  if (orcid !== undefined && isOrcid(orcid)) return orcid;
  const message = `${quote(written)} in row ${line} is not a valid ORCID iD, and is left out.`;
  folder.report("content", folder.place(INVESTIGATION), message, "Copy the iD from orcid.org.", "warning");
  return undefined;
}

function dateIn(folder: PackageFolder, rows: readonly LabelledRow[], label: string): string | undefined {
  const written = valueIn(rows, label);
  const date = asIssued(written);
  if (written !== undefined && date === undefined) {
    const message = `The ${label} is ${quote(written)}, which is not a date as year-month-day, and is left out.`;
    folder.report("content", folder.place(INVESTIGATION), message, "Write it as in `2026-12-31`.", "warning");
  }
  return date;
}

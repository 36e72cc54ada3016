/** A release's bytes are permanent, but a later revision can correct the fields that describe it. */
import { textsWithin } from "./json-schema.js";
import { SCRIPT_KIND, type ListedRelease, type PackageRecord, type Release } from "./release.js";

export type Correction = NonNullable<PackageRecord["corrections"]>[number];
export type CorrectedFields = Correction["fields"];

export interface Correctable {
  /** The correction that has been applied, if there is one. */
  readonly corrected?: Correction;
}

const CORRECTABLE = ["Title", "Summary", "Description", "Authors", "Tags", "License", "DOI", "Issued"] as const;

export function isCorrectable(field: string): boolean {
  return CORRECTABLE.some((known) => known === field);
}

/** Leaves out every other field, so that nothing in an index can change a release's name or inputs. */
export function correctableIn(fields: CorrectedFields): CorrectedFields {
  const stated = CORRECTABLE.filter((field) => fields[field] !== undefined);
  return Object.fromEntries(stated.map((field) => [field, fields[field]]));
}

/** Nothing if the release was never corrected, or its correction was withdrawn. */
export function correctionOf(record: PackageRecord | undefined, version: string): Correction | undefined {
  return record?.corrections?.find((correction) => correction.version === version && correction.reason !== null);
}

/** A release as it now reads. Whatever shows or cites one starts here; arc-validate's routes do not. */
export function asCorrected(record: PackageRecord | undefined, release: ListedRelease): ListedRelease & Correctable {
  const corrected = correctionOf(record, release.version);
  if (corrected === undefined) return release;
  const metadata = withFields(release, corrected.fields);
  return { ...release, summary: metadata.Summary, metadata, corrected };
}

export function withFields({ metadata }: Release, fields: CorrectedFields): Release["metadata"] {
  // A description that only repeated the summary would go on showing the old one.
  const repeatsSummary = metadata.Description === metadata.Summary;
  const Description = repeatsSummary ? (fields.Summary ?? metadata.Summary) : metadata.Description;
  return { ...metadata, Description, ...correctableIn(fields) };
}

/** The texts that a release was published with and no longer has. A tag is too common a word to count. */
export function supersededTexts(record: PackageRecord | undefined, release: ListedRelease): string[] {
  const { metadata, corrected } = asCorrected(record, release);
  if (corrected === undefined) return [];
  const textsOf = (fields: Partial<Record<keyof CorrectedFields, unknown>>): string[] =>
    CORRECTABLE.flatMap((field) => (field === "Tags" ? [] : textsWithin(fields[field])));
  const current = textsOf(metadata).join("\n");
  return textsOf(release.metadata).filter((text) => !current.includes(text.trim()));
}

/** A script has these fields only from a correction. One of the same name in its frontmatter means something else. */
export function citedField(
  { kind, metadata, corrected }: Pick<Release, "kind" | "metadata"> & Correctable,
  field: "Title" | "DOI" | "Issued",
): unknown {
  const fields: Partial<Record<typeof field, unknown>> | undefined =
    kind === SCRIPT_KIND ? corrected?.fields : metadata;
  return fields?.[field];
}

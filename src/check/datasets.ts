/** Describes each data release that is about to be published, with the figures that its page will have. */
import { apa } from "../citation/apa.js";
import { citationOf, citedAddress, identityOf } from "../citation/citation.js";
import { unlessBug } from "../model/bugs.js";
import type { DataEffect, Dataset, TableChange, TableFigures } from "../model/dataset.js";
import { Refusal, type Finding } from "../model/finding.js";
import { sha256 } from "../model/hash.js";
import { timestamp, type Candidate, type Release, type ReleaseFile } from "../model/release.js";
import { createReport, type Report } from "../model/report.js";
import type { FileSource } from "../model/tree.js";
import { storedPath } from "../store/layout.js";
import { isManifest } from "../tables/stated-headers.js";
import { isTableFile, stagedTableViews, tableViews, type TableView } from "../tables/views.js";
import { previousRelease } from "./comparisons.js";
import type { Snapshot } from "./snapshot.js";

type Tables = Pick<Dataset, "tables" | "unread">;

export async function withDatasets(
  report: Report,
  pending: readonly Candidate[],
  snapshot: Snapshot,
  now: Date,
): Promise<Report> {
  const findings: Finding[] = [...report.findings];
  const datasets: Dataset[] = [];
  for (const candidate of pending) {
    const work = { file: candidate.path, doing: "describing", level: "warning" } as const;
    const dataset = await unlessBug(findings, work, () => datasetOf(candidate, snapshot, now));
    if (dataset !== undefined) datasets.push(dataset);
  }
  return { ...report, ...createReport({ ...report, findings }, report.strict), datasets };
}

async function datasetOf(candidate: Candidate, snapshot: Snapshot, now: Date): Promise<Dataset> {
  const { record, files, sources = {} } = candidate;
  const { name, version, metadata, remoteFiles = [] } = record;
  // The citation is read after the merge, when the proposed title and address hold.
  const { settings } = (snapshot.proposal ?? snapshot).configuration;
  const citation = citationOf({ ...record, publishedAt: timestamp(now) }, identityOf(settings));
  const views = await stagedTableViews(files, record.tables);
  const tables = views?.tables.map(figuresOf) ?? [];
  const unread = [...(views?.unread ?? []), ...remoteFiles.map(({ path }) => path).filter(isTableFile)];
  const previous = await previousRelease(record, snapshot);
  return {
    name,
    version,
    citation: apa(citation),
    hasAddress: citedAddress(citation) !== undefined,
    licence: typeof metadata.License === "string" ? metadata.License : undefined,
    sources,
    files: [
      ...files.map(({ path, size }) => ({ path, size })),
      ...remoteFiles.map(({ path, size }) => ({ path, size, remote: true as const })),
    ],
    tables,
    unread,
    effect: previous && (await effectOf(previous, candidate, { tables, unread }, snapshot.published.source)),
  };
}

/** Names each field, so that no value comes along. */
function figuresOf({ path, name, rows, isCounted, width, columns, profiled, doubt }: TableView): TableFigures {
  const named = columns.map((column, at) => ({ name: column.name || `#${at + 1}`, type: column.type }));
  if (doubt !== undefined) {
    const known = doubt === "header" ? [] : named;
    return { path, name, rows: 0, isCounted: false, width, columns: known, rowsRead: profiled, inDoubt: true };
  }
  return { path, name, rows, isCounted, width, columns: named, rowsRead: profiled };
}

async function effectOf(previous: Release, next: Candidate, after: Tables, index: FileSource): Promise<DataEffect> {
  const oldHashes = hashesOf(previous.files, previous.remoteFiles);
  const newHashes = hashesOf(next.files, next.record.remoteFiles);
  const added = [...newHashes.keys()].filter((path) => !oldHashes.has(path));
  const gone = [...oldHashes.keys()].filter((path) => !newHashes.has(path));
  const changed = [...newHashes].flatMap(([path, hash]) => ((oldHashes.get(path) ?? hash) === hash ? [] : path));

  const differing = new Set([...changed, ...added, ...gone]);
  // A manifest may state header rows.
  const stored = previous.files
    .filter(({ path }) => differing.has(path) || isManifest(path))
    .map((file) => ({ ...file, read: () => readStored(index, file) }));
  const oldTables = (await tableViews(stored, previous.tables))?.tables.map(figuresOf) ?? [];
  const isUnread = (path: string): boolean =>
    after.unread.includes(path) || (oldHashes.has(path) && !oldTables.some((table) => table.path === path));
  const uncompared = [...differing].filter(isTableFile).filter(isUnread);

  const isCompared = ({ path }: TableFigures): boolean => differing.has(path) && !uncompared.includes(path);
  const tables = tableChanges(oldTables.filter(isCompared), after.tables.filter(isCompared));
  return { previous: previous.version, added, gone, changed, tables, uncompared };
}

type Hashed = Pick<ReleaseFile, "path" | "sha256">;

function hashesOf(files: readonly Hashed[], remoteFiles: readonly Hashed[] = []): Map<string, string> {
  return new Map([...files, ...remoteFiles].map((file) => [file.path, file.sha256]));
}

/** A damaged index is for `verify` to report, and must not fail a pull request. A refused file counts as unread. */
async function readStored(index: FileSource, file: ReleaseFile): Promise<Buffer> {
  const path = storedPath(file);
  const bytes = await index.read(path);
  if (bytes !== undefined && sha256(bytes) === file.sha256) return bytes;
  throw new Refusal("syntax", { file: path }, "This is not as it was published.", "Run `accession verify`.");
}

function tableChanges(earlier: readonly TableFigures[], later: readonly TableFigures[]): TableChange[] {
  const sameIn = (tables: readonly TableFigures[], { path, name }: TableFigures): TableFigures | undefined =>
    tables.find((table) => table.path === path && table.name === name);
  const gone = earlier.filter((before) => sameIn(later, before) === undefined);
  return [
    ...later.map((after) => tableChange(sameIn(earlier, after), after)),
    ...gone.map((before) => tableChange(before, undefined)),
  ];
}

function tableChange(before: TableFigures | undefined, after: TableFigures | undefined): TableChange {
  if (before === undefined || after === undefined) return { before, after, added: [], gone: [], retyped: [] };
  const oldTypes = new Map(before.columns.map(({ name, type }) => [name, type]));
  const retyped = after.columns.flatMap(({ name, type }) => {
    const oldType = oldTypes.get(name);
    return oldType === undefined || type === undefined || oldType === type
      ? []
      : { name, before: oldType, after: type };
  });
  return { before, after, added: columnsOnlyIn(after, before), gone: columnsOnlyIn(before, after), retyped };
}

/** None if `other` has columns that were not read, since any name may be among those. */
function columnsOnlyIn(table: TableFigures, other: TableFigures): string[] {
  if (other.columns.length < other.width) return [];
  const names = new Set(other.columns.map(({ name }) => name));
  return table.columns.map(({ name }) => name).filter((name) => !names.has(name));
}

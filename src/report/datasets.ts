/** A data release's card, and its effect, as text and as Markdown. Both have the same sentences. */
import type { DataEffect, Dataset, TableChange, TableFigures } from "../model/dataset.js";
import { releaseId, totalSize } from "../model/release.js";
import { byteSize, count, firstFew, printable, series, shorten } from "../text/wording.js";
import { code, folded } from "./markup.js";

const MAX_NAMED_ITEMS = 10;
const MAX_LISTED_FILES = 30;
const MAX_NAME_LENGTH = 200;

/** Escapes users' text for the output format. */
type Escape = (text: string) => string;

function named(names: readonly string[], escape: Escape): string {
  const escaped = names.map((name) => escape(shorten(name, MAX_NAME_LENGTH)));
  return series(firstFew(escaped, MAX_NAMED_ITEMS, "other"), "and");
}

function creditLines({ citation, hasAddress, licence, sources }: Dataset, escape: Escape): string[] {
  const { License: licenceFile = "", ...cited } = sources;
  const origins = [...new Set(Object.values(cited))].map((file) => {
    const fields = Object.keys(cited).filter((field) => cited[field] === file);
    return `${series(fields, "and")} from ${escape(file)}`;
  });
  const lines = [`Citation: ${escape(citation)}${hasAddress ? "" : " (The website adds its page's address.)"}`];
  if (origins.length > 0) lines.push(`It takes ${origins.join("; ")}`);
  if (cited.DOI === "CITATION.cff") lines.push("⚠️ Is that DOI this data's? A CITATION.cff often describes software");
  const stated = licence === undefined ? "none" : `${named([licence], escape)}, from ${escape(licenceFile)}`;
  return [...lines, `Licence: ${stated}`];
}

function titleOf({ path, name }: TableFigures, escape: Escape): string {
  return name === undefined ? escape(path) : `${named([name], escape)} in ${escape(path)}`;
}

function rowsOf({ rows, isCounted }: TableFigures): string {
  return `${isCounted ? "" : "at least "}${count(rows, "row")}`;
}

function sizeOf(table: TableFigures): string {
  if (table.inDoubt) {
    return `no figures (${table.columns.length === 0 ? "its header is in doubt" : "a row may be no data"})`;
  }
  return `${rowsOf(table)}, ${count(table.width, "column")}`;
}

/** Says how much was read, if that is only a part of one of the tables. */
function coverage(...all: TableFigures[]): string {
  const tables = all.filter(({ inDoubt }) => !inDoubt);
  const rows = tables.filter((table) => table.rowsRead < table.rows || !table.isCounted).map((table) => table.rowsRead);
  const columns = tables.filter((table) => table.columns.length < table.width).map((table) => table.columns.length);
  const parts: string[] = [];
  if (rows.length > 0) parts.push(count(Math.min(...rows), "row"));
  if (columns.length > 0) parts.push(count(Math.min(...columns), "column"));
  return parts.length === 0 ? "" : ` (looked at only the first ${series(parts, "and")})`;
}

function contentLines({ files, tables, unread }: Dataset, escape: Escape): string[] {
  const fileLines = files.map(({ path, size, remote }) => {
    return `${escape(path)}: ${byteSize(size)}${remote ? ", kept elsewhere" : ""}`;
  });
  const tableLines = tables.map((table) => {
    const names = table.columns.map(({ name }) => name);
    const columns = names.length === 0 ? "" : `: ${named(names, escape)}`;
    return `Table ${titleOf(table, escape)}: ${sizeOf(table)}${columns}${coverage(table)}`;
  });
  const lines = [...firstFew(fileLines, MAX_LISTED_FILES, "other file"), ...tableLines];
  if (unread.length > 0) lines.push(`Not read, nor searched for personal data: ${named(unread, escape)}`);
  return lines;
}

function labelled(lists: Readonly<Record<string, readonly string[]>>, escape: Escape): string[] {
  return Object.entries(lists).flatMap(([label, names]) =>
    names.length === 0 ? [] : `${label}: ${named(names, escape)}`,
  );
}

/** A table that was cut short by mistake passes every rule, so a reviewer must not be able to miss it. */
function lostRows(before: TableFigures, after: TableFigures): string {
  if (!before.isCounted || !after.isCounted || after.rows >= before.rows) return "";
  return `, ⚠️ which is ${count(before.rows - after.rows, "row")} fewer`;
}

function changeLine({ before, after, added, gone, retyped }: TableChange, escape: Escape): string {
  const table = after ?? before;
  if (table === undefined) return "";
  const title = `Table ${titleOf(table, escape)}`;
  if (before === undefined || after === undefined) return `${title} is ${after ? "new" : "gone"}: ${sizeOf(table)}`;
  const types = retyped.map((column) => `${column.name} (${column.before} → ${column.after})`);
  const columns = labelled({ "columns added": added, "columns gone": gone, "columns retyped": types }, escape);
  return `${title}: ${[`${sizeOf(before)} → ${sizeOf(after)}${lostRows(before, after)}`, ...columns].join("; ")}${coverage(before, after)}`;
}

function effectLines({ added, gone, changed, tables, uncompared }: DataEffect, escape: Escape): string[] {
  const lines = [
    ...labelled({ "Files added": added, "Files gone": gone, "Files changed": changed }, escape),
    ...tables.map((change) => changeLine(change, escape)),
    ...labelled({ "Tables not compared": uncompared }, escape),
  ];
  return lines.length === 0 ? ["Every file is the same."] : lines;
}

function filesLine({ files }: Dataset): string {
  return `${count(files.length, "file")}, ${byteSize(totalSize(files))}`;
}

export function datasetText(dataset: Dataset): string {
  const { effect } = dataset;
  const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
  const lines = creditLines(dataset, printable);
  if (effect) lines.push(`Since ${printable(effect.previous)}:`, ...indented(effectLines(effect, printable)));
  lines.push(`${filesLine(dataset)}:`, ...indented(contentLines(dataset, printable)));
  return `Dataset ${printable(releaseId(dataset))}:\n${indented(lines).join("\n")}\n`;
}

export function datasetItem(dataset: Dataset): string {
  const { effect } = dataset;
  const list = (lines: readonly string[]): string => lines.map((line) => `- ${line}`).join("\n");
  const parts = [`#### ${code(releaseId(dataset))}`, list(creditLines(dataset, code))];
  if (effect) parts.push(`**Since ${code(effect.previous)}**`, list(effectLines(effect, code)));
  parts.push(folded(filesLine(dataset), list(contentLines(dataset, code))));
  return parts.join("\n\n");
}

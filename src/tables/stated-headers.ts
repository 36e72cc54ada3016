/** The header rows that `package.yml` or `datapackage.json` states. Faults in those files are reported where they are checked. */
import { posix } from "node:path";
import type { Document } from "../document/document.js";
import { readJson } from "../document/json-document.js";
import { readYaml } from "../document/yaml/document.js";
import { unlessRefused } from "../model/finding.js";
import { validatePackageSettings } from "../model/generated/package-settings.js";
import { isRecord } from "../model/json-schema.js";
import { composed } from "../model/portable-path.js";
import { PACKAGE_SETTINGS, type StagedFile } from "../model/release.js";
import { bytesOf } from "../model/tree.js";
import type { HeaderLines } from "./rows.js";

export interface TableFile {
  readonly path: string;
  readonly size: number;
  read(): Promise<Buffer>;
}

export interface StatedHeader extends HeaderLines {
  readonly path: string;
  /** Absent for every sheet of the file. */
  readonly sheet: string | undefined;
}

const FRICTIONLESS = "datapackage.json";
const MAX_MANIFEST_BYTES = 10_000_000;

export function isManifest(path: string): boolean {
  return path === PACKAGE_SETTINGS || path === FRICTIONLESS;
}

export function tableFileOf({ path, size, content }: StagedFile): TableFile {
  return { path, size, read: () => bytesOf(content) };
}

/** One for the very sheet wins, and then the earlier. */
export function statedFor(all: readonly StatedHeader[], path: string, sheet?: string): StatedHeader | undefined {
  const own = all.filter((stated) => stated.path === composed(path));
  return own.find((stated) => stated.sheet === sheet) ?? own.find((stated) => stated.sheet === undefined);
}

export async function statedHeaders(files: readonly TableFile[]): Promise<StatedHeader[]> {
  async function listIn(
    path: string,
    key: string,
    parse: (bytes: Buffer) => Document,
  ): Promise<Record<string, unknown>[]> {
    const bytes = await files.find((file) => file.path === path && file.size <= MAX_MANIFEST_BYTES)?.read();
    const value = bytes && (await unlessRefused([], () => parse(bytes).value));
    const list: unknown = isRecord(value) ? value[key] : undefined;
    return Array.isArray(list) ? list.filter(isRecord) : [];
  }
  const entries = await listIn(PACKAGE_SETTINGS, "HeaderRows", (bytes) =>
    readYaml(PACKAGE_SETTINGS, bytes, [validatePackageSettings.schema], { fileList: "RemoteFiles" }),
  );
  const resources = await listIn(FRICTIONLESS, "resources", (bytes) => readJson(FRICTIONLESS, bytes));
  return [
    ...entries.flatMap((entry) => statementOf(entry.Path, entry.Sheet, [entry.Row])),
    ...resources.flatMap(({ path, dialect }) =>
      isRecord(dialect) ? statementOf(path, dialect.sheetName, rowsIn(dialect)) : [],
    ),
  ];
}

function rowsIn({ header, headerRows, commentChar, commentRows }: Record<string, unknown>): unknown[] {
  if (header === false) return [0];
  if (Array.isArray(headerRows)) return headerRows;
  // Comments may come first.
  return header === true && commentChar === undefined && commentRows === undefined ? [1] : [];
}

function statementOf(path: unknown, sheet: unknown, given: readonly unknown[]): StatedHeader[] {
  const rows = given.filter((row): row is number => typeof row === "number" && Number.isInteger(row) && row >= 0);
  const [row] = rows.sort((a, b) => a - b);
  if (typeof path !== "string" || row === undefined) return [];
  const name = typeof sheet === "string" ? sheet : undefined;
  return [{ path: composed(posix.normalize(path)), sheet: name, row, lastRow: rows.at(-1) ?? row }];
}

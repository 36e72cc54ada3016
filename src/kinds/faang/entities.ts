import type { Place } from "../../model/finding.js";
import { validateFaangEntities } from "../../model/generated/faang-entities.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { forEachRow } from "../../tables/rows.js";
import { count } from "../../text/wording.js";

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly units: string | undefined;
  place(): Place;
}

export interface Entity {
  readonly id: string;
  /** Those that have a value. */
  readonly attributes: readonly Attribute[];
  place(): Place;
}

/** In a TSV file these columns belong to the attribute before them. */
const QUALIFIER = /^(units?|uri|term source (id|ref))$/i;

/** Entities are a JSON list, or a TSV file with a header row and the id in its first column. */
export async function forEachEntity(
  folder: PackageFolder,
  path: string,
  visit: (entity: Entity) => void,
): Promise<void> {
  if (/\.tsv$/i.test(path)) return forEachTsvEntity(folder, path, visit);
  const document = await folder.conforming(await folder.jsonWithoutNulls(path), validateFaangEntities);
  if (document === undefined) return;
  for (const [e, { id, attributes }] of document.value.entries()) {
    const all = attributes.map(({ name, value = "", units }, a) => ({
      name,
      value: String(value).trim(),
      units,
      place: () => document.locate([e, "attributes", a, "value"]),
    }));
    visit({
      id: String(id),
      attributes: all.filter(({ value }) => value !== ""),
      place: () => document.locate([e, "id"]),
    });
  }
}

async function forEachTsvEntity(folder: PackageFolder, path: string, visit: (entity: Entity) => void): Promise<void> {
  const { file } = folder.place(path);
  let header: readonly string[] | undefined;
  await folder.attempt(() =>
    forEachRow(file, folder.file(path)?.content ?? Buffer.alloc(0), "\t", (row) => {
      const place = (): Place => ({ file, line: row.line });
      const cells = row.cells.map((cell) => cell.trim());
      const [id = ""] = cells;
      if (header === undefined) {
        header = cells;
        if (cells.length === 1) {
          folder.report(
            "content",
            place(),
            "The first row has no tab; expected a header of tab-separated column names.",
            "Save the file as tab-separated text, with the header first.",
          );
        }
        return cells.length > 1;
      }
      const names = header;
      if (id === "" || cells.some((cell, at) => cell !== "" && !names[at])) {
        folder.report(
          "content",
          place(),
          id === ""
            ? "The row has no id in its first column."
            : `The row has a value outside the header's ${count(names.filter(Boolean).length, "named column")}.`,
          "Line the row up with the header.",
        );
        return true;
      }
      const attributes = names.flatMap((name, at) => {
        const next = names.findIndex((other, later) => later > at && !QUALIFIER.test(other));
        const unit = names.findIndex(
          (other, later) => later > at && (next < 0 || later < next) && /^units?$/i.test(other),
        );
        const value = cells[at] ?? "";
        return at === 0 || value === "" || QUALIFIER.test(name)
          ? []
          : { name, value, units: cells[unit] === "" ? undefined : cells[unit], place };
      });
      visit({ id, attributes, place });
      return true;
    }),
  );
}

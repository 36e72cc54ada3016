/** FAANG's model of a record, which every kind of file is read into. */
import type { Place } from "../../../model/finding.js";
import { quote } from "../../../text/wording.js";

export interface Attribute {
  readonly name: string;
  readonly value: string;
  readonly units?: string;
  readonly termId?: string;
  readonly termUri?: string;
  place(): Place;
}

export interface Entity {
  readonly id: string;
  readonly format: "json" | "table" | "xml";
  readonly sheet?: string;
  /** Those that have a value. */
  readonly attributes: readonly Attribute[];
  place(): Place;
}

export type Visit = (entity: Entity) => void;

/** How a finding names an entity. The sheet is named here because `Place` has no field for it. */
export function labelOf({ id, sheet }: Pick<Entity, "id" | "sheet">): string {
  return sheet === undefined ? quote(id) : `${quote(id)} in the sheet ${quote(sheet)}`;
}

/** Text without its padding, or nothing if that is all it has. */
export function nonBlank(text: string | number | undefined): string | undefined {
  const trimmed = String(text ?? "").trim();
  return trimmed === "" ? undefined : trimmed;
}

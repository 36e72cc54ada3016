/** Reads a JSON file that holds one entity, or a list of them. */
import type { FieldPath } from "../../../document/document.js";
import type { Place } from "../../../model/finding.js";
import { validateFaangEntities } from "../../../model/generated/faang-entities.js";
import { validateFaangEntity, type FaangEntity } from "../../../model/generated/faang-entity.js";
import { isRecord } from "../../../model/json-schema.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { nonBlank, type Entity, type Visit } from "./entity.js";

export async function forEachJsonEntity(folder: PackageFolder, path: string, visit: Visit): Promise<void> {
  const document = await folder.jsonWithoutNulls(path);
  if (isRecord(document?.value)) {
    const single = await folder.conforming(document, validateFaangEntity);
    if (single !== undefined) visit(entityOf(single.value, (field) => single.locate(field)));
    return;
  }
  const list = await folder.conforming(document, validateFaangEntities);
  if (list === undefined) return;
  for (const [e, entity] of list.value.entries()) visit(entityOf(entity, (field) => list.locate([e, ...field])));
}

function entityOf({ id, attributes }: FaangEntity, locate: (field: FieldPath) => Place): Entity {
  const all = attributes.map((attribute, a) => ({
    name: attribute.name,
    value: String(attribute.value ?? "").trim(),
    units: attribute.units,
    termId: nonBlank(attribute.id),
    termUri: nonBlank(attribute.uri),
    place: () => locate(["attributes", a, "value"]),
  }));
  return {
    id: String(id),
    format: "json",
    attributes: all.filter(({ value }) => value !== ""),
    place: () => locate(["id"]),
  };
}

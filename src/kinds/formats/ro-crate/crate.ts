import type { Document, FieldPath } from "../../../document/document.js";
import type { RoCrate } from "../../../model/generated/ro-crate.js";
import { idOf, valuesOf, type Node } from "../../data-package/json-ld.js";
import { decodedPath } from "../../data-package/references.js";

export interface Entity {
  readonly id: string;
  readonly node: Node;
  readonly path: FieldPath;
}

/** A crate's graph. Ids are compared as the paths they stand for, since producers differ in what they percent-encode. */
export class Crate {
  readonly entities: readonly Entity[];
  readonly #byPath: ReadonlyMap<string, Entity>;

  constructor(readonly document: Document<RoCrate>) {
    this.entities = document.value["@graph"].map((node, at) => ({ id: node["@id"], node, path: ["@graph", at] }));
    this.#byPath = new Map(this.entities.map((entity) => [decodedPath(entity.id), entity]));
  }

  find(reference: unknown): Entity | undefined {
    const id = idOf(reference);
    return id === undefined ? undefined : this.#byPath.get(decodedPath(id));
  }

  /** The entity that a value refers to, or else the value. Text refers to an entity only if it is exactly its id. */
  resolve(value: unknown): unknown {
    const entity = this.find(value);
    if (entity === undefined || (typeof value === "string" && value !== entity.id)) return value;
    return entity.node;
  }

  /** The ids in an entity's `hasPart`. */
  partsOf({ node, path }: Entity): string[] {
    return valuesOf(node, "hasPart", path).flatMap(([part]) => idOf(part) ?? []);
  }
}

import type { Document, FieldPath } from "../../../document/document.js";
import type { RoCrate } from "../../../model/generated/ro-crate.js";
import { idOf, listOf, type Node } from "../../data-package/json-ld/values.js";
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
  partsOf({ node }: Entity): string[] {
    return listOf(node, "hasPart").flatMap((part) => idOf(part) ?? []);
  }
}

/** The version of RO-Crate by whose rules a crate is judged. */
export interface Specification {
  /** Such as `1.1`, without any `-DRAFT`. */
  readonly version: string;
  /** Whether the root's id must end with a slash, as it had to up to 1.1. */
  readonly rootEndsWithSlash: boolean;
  /** Whether the rules of 1.2 hold. Tools wrote `1.2-DRAFT` for years before those were settled. */
  readonly hasRulesOf12: boolean;
}

export function specificationOf({ node }: Entity): Specification | undefined {
  const [, version, draft] =
    listOf(node, "conformsTo")
      .map((value) => /^https?:\/\/w3id\.org\/ro\/crate\/(\d+\.\d+)(-DRAFT)?/.exec(idOf(value) ?? ""))
      .find(Boolean) ?? [];
  if (version === undefined) return undefined;
  const isEarly = /^(0\.\d+|1\.[01])$/.test(version);
  const isDraftOf12 = version === "1.2" && draft !== undefined;
  return { version, rootEndsWithSlash: isEarly, hasRulesOf12: !isEarly && !isDraftOf12 };
}

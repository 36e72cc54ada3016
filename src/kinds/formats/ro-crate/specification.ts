import { idOf, valuesOf } from "../../data-package/json-ld.js";
import type { Entity } from "./crate.js";

/** The version of RO-Crate by whose rules a crate is judged. */
export interface Specification {
  /** Such as `1.1`, without any `-DRAFT`. */
  readonly version: string;
  /** Whether the root's id must end with a slash, as it had to up to 1.1. */
  readonly rootEndsWithSlash: boolean;
  /** Whether the rules of 1.2 hold. Tools wrote `1.2-DRAFT` for years before those were settled. */
  readonly hasRulesOf12: boolean;
}

export function specificationOf({ node, path }: Entity): Specification | undefined {
  const [, version, draft] =
    valuesOf(node, "conformsTo", path)
      .map(([value]) => /^https?:\/\/w3id\.org\/ro\/crate\/(\d+\.\d+)(-DRAFT)?/.exec(idOf(value) ?? ""))
      .find(Boolean) ?? [];
  if (version === undefined) return undefined;
  const isEarly = /^(0\.\d+|1\.[01])$/.test(version);
  const isDraftOf12 = version === "1.2" && draft !== undefined;
  return { version, rootEndsWithSlash: isEarly, hasRulesOf12: !isEarly && !isDraftOf12 };
}

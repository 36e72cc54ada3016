/** What a dataset's `@context` says. A context on the web is not fetched. */
import { isRecord } from "../../../model/json-schema.js";
import { idOf, type Node } from "../../data-package/json-ld/values.js";

export type Vocabulary = "schema.org" | "croissant" | "other";

/** The conventional prefixes, for a context that does not define them. */
const DEFAULT_PREFIXES: Node = {
  "@vocab": "https://schema.org/",
  sc: "https://schema.org/",
  cr: "http://mlcommons.org/croissant/",
  ml: "http://mlcommons.org/schema/",
};
const SCHEMA_ORG = /^https?:\/\/schema\.org\//;
/** The second namespace is that of version 0.8. */
const CROISSANT = /^https?:\/\/mlcommons\.org\/(croissant|schema)\//;

export class Context {
  readonly #terms: ReadonlyMap<string, unknown>;
  /** Whether all of it is written in the file, so that a term that is not there is undefined. */
  readonly isInline: boolean;
  /** Whether the dataset says that it is Croissant, and does not just use its terms. */
  readonly namesCroissant: boolean;

  constructor(root: Node) {
    const parts = [root["@context"]].flat();
    const written = parts.filter(isRecord).flatMap((part) => Object.entries(part));
    const claims = [...parts, root.conformsTo, root["dct:conformsTo"], ...written.map(([, meaning]) => meaning)];
    this.#terms = new Map([...Object.entries(DEFAULT_PREFIXES), ...written]);
    this.isInline = parts.every(isRecord);
    this.namesCroissant = claims.flat().some((claim) => CROISSANT.test(idOf(claim) ?? ""));
  }

  definitionOf(term: string): unknown {
    return this.#terms.get(term);
  }

  /** The vocabulary of a term, a prefixed name or a URL, and its name there. */
  resolve(written: string): [vocabulary: Vocabulary, name: string] {
    const url = this.#expand(idOf(this.#terms.get(written)) ?? written);
    if (SCHEMA_ORG.test(url)) return ["schema.org", url.replace(SCHEMA_ORG, "")];
    if (CROISSANT.test(url)) return ["croissant", url.replace(CROISSANT, "")];
    return ["other", url];
  }

  #expand(name: string): string {
    const colon = name.indexOf(":");
    const namespace = idOf(this.#terms.get(colon < 0 ? "@vocab" : name.slice(0, colon)));
    return namespace === undefined ? name : namespace + name.slice(colon + 1);
  }
}

/** The files, record sets and fields that a dataset defines, each with the id by which the others refer to it. */
import type { FieldPath } from "../../../document/document.js";
import { isRecord } from "../../../model/json-schema.js";
import type { Level } from "../../../model/rule.js";
import { idOf, textOf, valuesOf, type Located, type Node } from "../../data-package/json-ld/values.js";
import { quote } from "../../../text/wording.js";

/** The properties under which nodes are defined, and what such a node is called. */
const NOUNS = {
  distribution: "distribution",
  recordSet: "record set",
  field: "field",
  subField: "field",
  annotation: "annotation",
} as const;

export type Role = keyof typeof NOUNS;

const CHILD_ROLES: Readonly<Record<Role, readonly Role[]>> = {
  distribution: [],
  recordSet: ["field", "annotation"],
  field: ["subField", "annotation"],
  subField: ["subField", "annotation"],
  annotation: ["subField"],
};

export interface Definition {
  readonly node: Node;
  readonly path: FieldPath;
  readonly role: Role;
  /** Its `@id`. Before version 1.0 there was none, and names stood for it, as in `leaves/area`. */
  readonly id: string | undefined;
  /** As in `field "leaves/area"`. */
  readonly label: string;
  readonly parent: Definition | undefined;
  readonly children: readonly Definition[];
}

/** Something in a dataset that breaks a rule of Croissant. */
export interface Fault {
  readonly rule: "schema" | "content";
  readonly path: FieldPath;
  readonly message: string;
  readonly hint: string | (() => string);
  readonly level?: Level;
}

export class Graph {
  /** Each definition comes before those inside it. */
  readonly definitions: readonly Definition[];
  readonly #byId = new Map<string, Definition>();

  constructor(readonly root: Node) {
    this.definitions = define([root, []], ["distribution", "recordSet"]).flatMap(withDescendants);
    for (const definition of this.definitions) this.#add(definition.id, definition);
    for (const definition of this.definitions) {
      if (idOf(definition.node) === undefined) this.#add(textOf(definition.node.name), definition);
    }
  }

  get ids(): Iterable<string> {
    return this.#byId.keys();
  }

  /** The first definition with that id. */
  find(id: string): Definition | undefined {
    return this.#byId.get(id);
  }

  withRole(...roles: Role[]): Definition[] {
    return this.definitions.filter(({ role }) => roles.includes(role));
  }

  #add(id: string | undefined, definition: Definition): void {
    if (id !== undefined && !this.#byId.has(id)) this.#byId.set(id, definition);
  }
}

/** The values of one of Croissant's properties, which may be written with its prefix. */
export function valuesAt([node, path]: Located, property: string): [unknown, FieldPath][] {
  return [property, `cr:${property}`].flatMap((key) => valuesOf(node, key, path));
}

/** Those values that are nodes. */
export function nodesAt(located: Located, property: string): Located[] {
  return valuesAt(located, property).flatMap(([value, path]) => (isRecord(value) ? [[value, path] as const] : []));
}

export function has(node: Node, property: string): boolean {
  return (node[property] ?? node[`cr:${property}`] ?? null) !== null;
}

export function hasSubFields({ children }: Definition): boolean {
  return children.some(({ role }) => role === "subField");
}

export function withDescendants(definition: Definition): Definition[] {
  return [definition, ...definition.children.flatMap(withDescendants)];
}

/** A definition, then what it lies in, up to its record set. */
export function withAncestors(definition: Definition): Definition[] {
  const ancestors = definition.parent === undefined ? [] : withAncestors(definition.parent);
  return [definition, ...ancestors];
}

function define(owner: Located, roles: readonly Role[], parent?: Definition): Definition[] {
  return roles.flatMap((role) =>
    nodesAt(owner, role).map(([node, path]) => {
      const name = textOf(node.name);
      const id = idOf(node) ?? (name && parent?.id ? `${parent.id}/${name}` : name);
      const label = `${NOUNS[role]} ${id ? quote(id) : "without a name"}`;
      const definition = { node, path, role, id, label, parent, children: [] as Definition[] };
      definition.children = define([node, path], CHILD_ROLES[role], definition);
      return definition;
    }),
  );
}

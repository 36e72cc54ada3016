/** How one node refers to another, and whether that one exists. */
import type { FieldPath } from "../../../document/document.js";
import { isRecord } from "../../../model/json-schema.js";
import { idOf, textOf, type Located } from "../../data-package/json-ld/values.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { valuesAt, withDescendants, type Definition, type Fault, type Graph } from "./graph.js";

const POINTERS = ["containedIn", "source", "references", "parentField"];
const INSIDE_POINTERS = ["fileObject", "fileSet", "recordSet", "field", "distribution", "source", "references"];

interface Pointer {
  readonly id: string;
  /** The innermost property that holds it. */
  readonly property: string;
  readonly path: FieldPath;
}

export function pointersAt(located: Located, property: string): Pointer[] {
  return valuesAt(located, property).flatMap(([value, path]) => {
    const id = idOf(value);
    const inner = isRecord(value) ? INSIDE_POINTERS.flatMap((inside) => pointersAt([value, path], inside)) : [];
    // An object that holds pointers has an id only to name itself.
    return inner.length > 0 || id === undefined ? inner : [{ id, property, path }];
  });
}

/** What a definition's `source` or `references` leads to. */
export function targetsOf(graph: Graph, { node, path }: Definition, property: string): Definition[] {
  return pointersAt([node, path], property).flatMap((pointer) => follow(graph, pointer) ?? []);
}

export function* pointerFaults(graph: Graph): Generator<Fault> {
  for (const { node, path } of graph.definitions) {
    const id = idOf(node) ?? "";
    if (/\s/.test(id)) {
      yield {
        rule: "schema",
        path: [...path, "@id"],
        message: `The id ${quote(id)} holds white space.`,
        hint: `Write \`${id.replace(/\s+/g, "-")}\`, here and wherever it is referred to.`,
      };
    }
    for (const pointer of POINTERS.flatMap((property) => pointersAt([node, path], property))) {
      if (follow(graph, pointer) !== undefined) continue;
      yield {
        rule: "content",
        path: pointer.path,
        message: `${pointer.property} refers to ${quote(pointer.id)}, and nothing in the dataset has that id.`,
        hint: () => `${didYouMean(pointer.id, graph.ids)}Use the @id of a file, record set or field.`,
      };
    }
  }
  for (const recordSet of graph.withRole("recordSet")) yield* keyFaults(graph, recordSet);
}

function follow(graph: Graph, { id, property }: Pointer): Definition | undefined {
  const target = graph.find(id);
  if (target !== undefined || property !== "references") return target;
  // The specification joins to a column of a file as `<file>/<column>`.
  const file = graph.find(id.slice(0, Math.max(id.lastIndexOf("/"), 0)));
  return file?.role === "distribution" ? file : undefined;
}

/** A key is a field of its own record set, so the specification also writes `hash` for `images/hash`. */
function* keyFaults(graph: Graph, recordSet: Definition): Generator<Fault> {
  const fields = recordSet.children.flatMap(withDescendants);
  const ids = fields.flatMap(({ id }) => id ?? []);
  const shortIds = ids.map((id) => id.slice(id.lastIndexOf("/") + 1));
  const known = new Set([...ids, ...shortIds, ...fields.map(({ node }) => textOf(node.name))]);
  for (const { id, path } of pointersAt([recordSet.node, recordSet.path], "key")) {
    if (known.has(id)) continue;
    // Only a full id that names nothing is an error, because Croissant's own library accepts any other key.
    const isDangling = id.includes("/") && graph.find(id) === undefined;
    yield {
      rule: "content",
      path,
      message: `key refers to ${quote(id)}, which is not a field of the ${recordSet.label}.`,
      hint: () => `${didYouMean(id, [...ids, ...shortIds])}Use the @id of one of its fields.`,
      level: isDangling ? "error" : "warning",
    };
  }
}

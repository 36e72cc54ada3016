/** The type of each field's values. */
import { idOf } from "../../data-package/json-ld/values.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote, series } from "../../../text/wording.js";
import type { Context } from "./context.js";
import { hasSubFields, valuesAt, type Definition, type Fault, type Graph } from "./graph.js";
import { targetsOf } from "./pointers.js";

/** The types that say how a value is read. */
const READABLE = [
  ...["Text", "Integer", "Float", "Boolean", "Date", "DateTime", "Time", "URL"].map((name) => `sc:${name}`),
  ...["sc:ImageObject", "sc:AudioObject", "sc:VideoObject", "cr:BoundingBox"],
  ...[8, 16, 32, 64].flatMap((bits) => [`cr:Int${bits}`, `cr:UInt${bits}`]),
  ...[16, 32, 64].map((bits) => `cr:Float${bits}`),
];
/** The specification gives fields these types too, though its own library cannot read them. */
const SEMANTIC = [
  ...["String", "Number", "GeoCoordinates", "GeoLocation", "GeoShape"].map((name) => `sc:${name}`),
  ...["Split", "Label", "SegmentationMask"].map((name) => `cr:${name}`),
];
const PREFIXES = { "schema.org": "sc:", croissant: "cr:", other: "" } as const;

export function* dataTypeFaults(graph: Graph, context: Context): Generator<Fault> {
  const fields = graph.withRole("field", "subField");
  const typed = typedFields(graph, fields, context);
  for (const field of fields) {
    if (!typed.has(field)) yield untyped(field, context);
  }
}

/** The fields that have a readable type or fields inside them, and those that take their values from such a field. */
function typedFields(graph: Graph, fields: readonly Definition[], context: Context): Set<Definition> {
  const dependents = new Map<Definition, Definition[]>(fields.map((field) => [field, []]));
  for (const field of fields) {
    for (const source of targetsOf(graph, field, "source")) dependents.get(source)?.push(field);
  }
  const isTyped = (field: Definition): boolean =>
    hasSubFields(field) || typesOf(field).some((type) => READABLE.includes(normalisedType(type, context)));
  const typed = new Set(fields.filter(isTyped));
  // A set's loop also visits what is added on the way.
  for (const field of typed) {
    for (const dependent of dependents.get(field) ?? []) typed.add(dependent);
  }
  return typed;
}

function untyped(field: Definition, context: Context): Fault {
  const types = typesOf(field);
  const [first] = types;
  if (first === undefined) {
    const message = `The ${field.label} has no dataType, and takes none from another field.`;
    return { rule: "schema", path: field.path, message, hint: 'Add one, as in `"dataType": "sc:Text"`.' };
  }
  const type = normalisedType(first, context);
  const isForeignClass = /^https?:\/\//.test(type);
  // The specification lets a semantic type stand alone. Of several, one must be atomic.
  const isAllowed = types.length === 1 && (isForeignClass || SEMANTIC.includes(type));
  return {
    rule: "schema",
    path: [...field.path, "dataType"],
    message: `The dataType of the ${field.label} is ${series(types.map(quote), "and")}, which does not say how to read its values.`,
    hint: () => `${didYouMean(type, READABLE)}Use or add a type such as sc:Text, sc:Integer, sc:Float or sc:Date.`,
    ...(isAllowed && { level: "warning" }),
  };
}

function typesOf({ node, path }: Definition): string[] {
  return valuesAt([node, path], "dataType").flatMap(([type]) => idOf(type) ?? []);
}

/** A type under the prefix that the specification uses for its vocabulary, or else as a URL. */
function normalisedType(type: string, context: Context): string {
  const [vocabulary, name] = context.resolve(type);
  return PREFIXES[vocabulary] + name;
}

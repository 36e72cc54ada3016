/** What every node needs: an id of its own, the type that its role requires, and text for a name and a description. */
import { describeValue } from "../../../document/expectation.js";
import { isRecord } from "../../../model/json-schema.js";
import { hasType, idOf, valuesOf, type Located } from "../../data-package/json-ld/values.js";
import { quote } from "../../../text/wording.js";
import type { Context } from "./context.js";
import { has, nodesAt, type Definition, type Fault, type Graph } from "./graph.js";

export function* nodeFaults(graph: Graph, context: Context): Generator<Fault> {
  yield* textFaults([graph.root, []]);
  for (const definition of graph.definitions) {
    yield* idFaults(definition, graph);
    yield* textFaults([definition.node, definition.path]);
    if (definition.role !== "distribution") yield* typeFaults(definition, context);
    else if (hasType(definition.node, "FileSet")) yield* fileSetFaults(definition);
  }
}

function* idFaults(definition: Definition, graph: Graph): Generator<Fault> {
  const { node, path, id, label } = definition;
  if (!id) {
    const message = `The ${label} has no @id either, so nothing can refer to it.`;
    yield { rule: "schema", path, message, hint: 'Give it both, as in `"@id": "leaves", "name": "leaves"`.' };
    return;
  }
  const first = graph.find(id) ?? definition;
  const isNamed = idOf(node) === undefined;
  // A name clashes only with another name.
  if (first !== definition && isNamed === (idOf(first.node) === undefined)) {
    yield {
      rule: "content",
      path: [...path, isNamed ? "name" : "@id"],
      message: `The ${label} has the same id as the earlier ${first.label}.`,
      hint: "Give each its own. A field's id usually starts with its record set's, as in `leaves/area`.",
    };
  }
}

function* typeFaults({ node, path, role, label }: Definition, context: Context): Generator<Fault> {
  const expected = role === "recordSet" ? "RecordSet" : "Field";
  const isExpected = (type: unknown): boolean => {
    if (typeof type !== "string") return false;
    const [vocabulary, name] = context.resolve(type);
    return name === expected && (vocabulary === "croissant" || !context.isInline);
  };
  if ([node["@type"]].flat().some(isExpected)) return;
  const actual = node["@type"] === undefined ? "missing" : describeValue(node["@type"]);
  yield {
    rule: "schema",
    path: [...path, "@type"],
    message: `The @type of the ${label} is ${actual}; expected Croissant's ${expected}.`,
    hint: `Write \`"@type": "cr:${expected}"\`.`,
  };
}

function* fileSetFaults({ node, path, id = "without a name" }: Definition): Generator<Fault> {
  // The specification states neither property for a FileSet that a manifest file lists.
  if (nodesAt([node, path], "containedIn").some(([container]) => has(container, "transform"))) return;
  const lacks = (property: string, example: string): Fault => ({
    rule: "schema",
    path,
    message: `The FileSet ${quote(id)} has no ${property}.`,
    hint: `Add it, as in \`"${property}": "${example}"\`.`,
  });
  if (!has(node, "encodingFormat")) yield lacks("encodingFormat", "text/csv");
  // One that is in no container is reported as matching no file.
  if (!has(node, "includes") && has(node, "containedIn")) yield lacks("includes", "*.csv");
}

function* textFaults([node, path]: Located): Generator<Fault> {
  for (const property of ["name", "description"]) {
    for (const [value, at] of valuesOf(node, property, path)) {
      const texts = isRecord(value) ? Object.values(value).flat() : [value];
      const wrong = texts.find((text) => typeof text !== "string" && text !== null);
      if (wrong === undefined) continue;
      yield {
        rule: "schema",
        path: at,
        message: `${property} holds ${describeValue(wrong)}; expected text, or text by language.`,
        hint: 'Put it in quotes, or write it as in `{ "en": "Leaves", "fr": "Feuilles" }`.',
      };
    }
  }
}

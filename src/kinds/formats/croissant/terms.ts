/** A property that the `@context` does not define is not Croissant's, however it is spelled. */
import { isRecord } from "../../../model/json-schema.js";
import type { Context } from "./context.js";
import { nodesAt, type Fault, type Graph } from "./graph.js";

/** The terms without which a field has no values or no type, each with its definition. */
const NEEDED = {
  source: '"cr:source"',
  fileObject: '"cr:fileObject"',
  fileSet: '"cr:fileSet"',
  data: '{ "@id": "cr:data", "@type": "@json" }',
  dataType: '{ "@id": "cr:dataType", "@type": "@vocab" }',
};

export function* termFaults(graph: Graph, context: Context): Generator<Fault> {
  if (!context.isInline) return;
  const definitions = graph.withRole("recordSet", "field", "subField");
  const sources = definitions.flatMap(({ node, path }) => nodesAt([node, path], "source"));
  const nodes = [...definitions.map(({ node }) => node), ...sources.map(([source]) => source)];
  for (const [term, definition] of Object.entries(NEEDED)) {
    const values = nodes.flatMap((node) => node[term] ?? []);
    if (values.length === 0 || isDefined(term, values, context)) continue;
    yield {
      rule: "schema",
      path: ["@context"],
      message: `@context does not define ${term} as Croissant does, so its tools see no ${term} in this dataset.`,
      hint: `Write \`"${term}": ${definition}\` in @context.`,
    };
  }
}

function isDefined(term: string, values: readonly unknown[], context: Context): boolean {
  const [vocabulary] = context.resolve(term);
  if (vocabulary !== "croissant") return false;
  if (term !== "dataType") return true;
  // `sc:Text` is plain text, not a type, unless the definition says to expand it.
  const definition = context.definitionOf(term);
  const expands = isRecord(definition) && (definition["@type"] === "@vocab" || definition["@type"] === "@id");
  return expands || values.every((type) => typeof type !== "string" || type.includes("://"));
}

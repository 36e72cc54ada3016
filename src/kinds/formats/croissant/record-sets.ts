/** Whether a record set's fields make up records: its sources are joined, and its embedded records fit. */
import { describeValue } from "../../../document/expectation.js";
import { isRecord } from "../../../model/json-schema.js";
import { textOf } from "../../data-package/json-ld/values.js";
import { didYouMean } from "../../../text/spelling.js";
import { quote } from "../../../text/wording.js";
import { has, valuesAt, withAncestors, withDescendants, type Definition, type Fault, type Graph } from "./graph.js";
import { targetsOf } from "./pointers.js";

export function* recordSetFaults(graph: Graph): Generator<Fault> {
  for (const recordSet of graph.withRole("recordSet")) {
    const fields = recordSet.children.filter(({ role }) => role === "field");
    yield* joinFaults(graph, recordSet, fields);
    yield* dataFaults(recordSet, fields);
  }
}

function* joinFaults(graph: Graph, recordSet: Definition, fields: readonly Definition[]): Generator<Fault> {
  /** The files and record sets that a field's property leads into. */
  const origins = (field: Definition, property: string): Definition[] =>
    targetsOf(graph, field, property).flatMap((target) => withAncestors(target).slice(-1));
  const joins = new Map<Definition, Set<Definition>>();
  const join = (from: Definition, to: Definition): unknown => joins.set(from, (joins.get(from) ?? new Set()).add(to));
  for (const field of fields.flatMap(withDescendants)) {
    const [source = recordSet] = origins(field, "source");
    for (const referenced of origins(field, "references")) {
      join(source, referenced);
      join(referenced, source);
    }
  }

  // A field that has several sources is reported for that, and one that is made from its neighbour needs no join.
  const sources = fields.flatMap((field) => origins(field, "source").slice(0, 1));
  const [first, ...others] = new Set(sources.filter((source) => source !== recordSet));
  if (first === undefined) return;
  const joined = new Set([first]);
  // A set's loop also visits what is added on the way.
  for (const source of joined) {
    for (const next of joins.get(source) ?? []) joined.add(next);
  }
  for (const other of others.filter((source) => !joined.has(source))) {
    yield {
      rule: "content",
      path: recordSet.path,
      message: `The ${recordSet.label} reads from the ${first.label} and the ${other.label}, with no join between them.`,
      hint: "Give a field that comes from one a `references` to the matching field or column of the other, or make two record sets.",
    };
  }
}

function* dataFaults({ node, path, label }: Definition, fields: readonly Definition[]): Generator<Fault> {
  const namesOf = (field: Definition): string[] => [field.id ?? [], textOf(field.node.name) ?? []].flat();
  const known = new Set(fields.flatMap(withDescendants).flatMap(namesOf));
  const needed = fields.filter((field) => !has(field.node, "source") && !has(field.node, "value"));
  const records = valuesAt([node, path], "data");
  if (has(node, "data") && records.length === 0) {
    const message = `The data of the ${label} is an empty list.`;
    yield { rule: "schema", path: [...path, "data"], message, hint: "Add its records, or remove `data`." };
  }
  for (const [record, at] of records) {
    if (!isRecord(record)) {
      const message = `A record of the ${label} is ${describeValue(record)}; expected a value for each field.`;
      yield { rule: "schema", path: at, message, hint: 'Write each record as in `{ "leaves/area": 1.5 }`.' };
      continue;
    }
    const stray = Object.keys(record).find((key) => !known.has(key));
    const missing = needed.find((field) => !namesOf(field).some((name) => Object.hasOwn(record, name)));
    if (stray !== undefined) {
      const message = `This record has ${quote(stray)}, which is not a field of the ${label}.`;
      const hint = (): string => `${didYouMean(stray, known)}Use the @id of one of its fields.`;
      yield { rule: "content", path: [...at, stray], message, hint };
    } else if (missing !== undefined) {
      const message = `This record has no value for the ${missing.label}.`;
      yield { rule: "content", path: at, message, hint: "Add it. Write `null` if it is not known." };
    }
  }
}

/** Where each field gets its values. */
import { describeValue } from "../../../document/expectation.js";
import { isRecord } from "../../../model/json-schema.js";
import type { Located } from "../../data-package/json-ld/values.js";
import { series } from "../../../text/wording.js";
import {
  has,
  hasSubFields,
  nodesAt,
  valuesAt,
  withAncestors,
  type Definition,
  type Fault,
  type Graph,
} from "./graph.js";
import { pointersAt } from "./pointers.js";

const EXTRACTIONS = ["column", "fileProperty", "jsonPath"];
const FILE_PROPERTIES = ["content", "filename", "filepath", "fullpath", "lines", "lineNumbers"];
const EXAMPLE = '`"source": { "fileObject": { "@id": "table" }, "extract": { "column": "area" } }`';

export function* sourceFaults(graph: Graph): Generator<Fault> {
  for (const field of graph.withRole("field", "subField")) {
    const { node, path, label } = field;
    if (!has(node, "source")) {
      if (needsNoSource(field)) continue;
      const hint = `Add one, as in ${EXAMPLE}. Or give it a constant \`value\`, or its record set \`data\`.`;
      yield { rule: "schema", path, message: `The ${label} has no source.`, hint };
      continue;
    }
    if (has(node, "value")) {
      const message = `The ${label} has both a source and a constant value.`;
      yield { rule: "schema", path: [...path, "value"], message, hint: "Remove one of them." };
    }
    const origins = pointersAt([node, path], "source").length;
    if (origins !== 1) {
      const message = `The source of the ${label} names ${origins === 0 ? "no" : "more than one"} file or field.`;
      yield { rule: "schema", path: [...path, "source"], message, hint: `Name exactly one, as in ${EXAMPLE}.` };
    }
    const extracts = nodesAt([node, path], "source").flatMap((source) => nodesAt(source, "extract"));
    for (const extract of extracts) yield* extractFaults(extract);
  }
}

/** Whether its values come from what it references, the fields inside it, or something around it. */
function needsNoSource(field: Definition): boolean {
  const suppliesValues = ({ node, role }: Definition): boolean =>
    role === "annotation" || ["source", "value", "data"].some((property) => has(node, property));
  // Croissant's own recipes give a field only the column that it `references`.
  return has(field.node, "references") || hasSubFields(field) || withAncestors(field).some(suppliesValues);
}

function* extractFaults([extract, path]: Located): Generator<Fault> {
  const ways = EXTRACTIONS.filter((way) => has(extract, way));
  if (ways.length > 1) {
    yield { rule: "schema", path, message: `extract has ${series(ways, "and")}.`, hint: "Keep one of them." };
  }
  for (const [value, at] of valuesAt([extract, path], "fileProperty")) {
    if (isRecord(value) || FILE_PROPERTIES.some((property) => property === value)) continue;
    yield {
      rule: "schema",
      path: at,
      message: `fileProperty is ${describeValue(value)}, which is not a property of a file.`,
      hint: `Write ${series(FILE_PROPERTIES, "or")}.`,
    };
  }
}

/** Fields whose values are arrays. */
import { describeValue } from "../../../document/expectation.js";
import { valuesAt, type Fault, type Graph } from "./graph.js";

export function* arrayFaults(graph: Graph): Generator<Fault> {
  for (const { node, path, label } of graph.withRole("field", "subField", "annotation")) {
    const flags = valuesAt([node, path], "isArray");
    for (const [flag, at] of flags) {
      if (typeof flag === "boolean") continue;
      const message = `isArray is ${describeValue(flag)}; expected true or false.`;
      yield { rule: "schema", path: at, message, hint: 'Write `"isArray": true`, with no quotes around true.' };
    }
    for (const [shape, at] of valuesAt([node, path], "arrayShape")) {
      if (flags.every(([flag]) => flag === false)) {
        const message = `The ${label} has an arrayShape, but is not an array.`;
        yield { rule: "schema", path: at, message, hint: 'Write `"isArray": true`, or remove arrayShape.' };
      }
      if (!isShape(shape)) {
        const message = `arrayShape is ${describeValue(shape)}; expected text that lists sizes, with commas between.`;
        const hint = 'Write it as in `"arrayShape": "-1,3"`, where -1 is an unknown size.';
        yield { rule: "schema", path: at, message, hint };
      }
    }
  }
}

function isShape(shape: unknown): boolean {
  if (typeof shape !== "string") return false;
  // The specification also writes a shape as a tuple: `(-1,)`.
  const sizes = shape.replace(/^\((.*?),?\)$/, "$1").split(",");
  return sizes.every((size) => /^(-1|\d+)$/.test(size.trim()));
}

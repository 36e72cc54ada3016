/** Reading JSON-LD as people write it, without a processor or a context: a value may be one or many, inline or linked. */
export { describeDataset } from "./json-ld/dataset.js";
export { hasType, idOf, keyOf, literalOf, textOf, valuesOf, type Located, type Node } from "./json-ld/values.js";

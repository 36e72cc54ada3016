import type { Document, FieldPath } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import { validateCroissant, type Croissant } from "../../../model/generated/croissant.js";
import { isRecord } from "../../../model/json-schema.js";
import type { Table } from "../../../model/release.js";
import { stated, type Description } from "../../data-package/data-kind.js";
import { describeDataset } from "../../data-package/json-ld/dataset.js";
import { hasType, textOf, valuesOf, type Located, type Node } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { checkResource } from "./resources.js";
import type { Level } from "../../../model/rule.js";
import { arrayFaults } from "./arrays.js";
import { Context } from "./context.js";
import { dataTypeFaults } from "./data-types.js";
import { Graph, type Fault } from "./graph.js";
import { nodeFaults } from "./nodes.js";
import { pointerFaults } from "./pointers.js";
import { recordSetFaults } from "./record-sets.js";
import { sourceFaults } from "./sources.js";
import { termFaults } from "./terms.js";

const childrenOf = (node: Node, property: string, path: FieldPath): Located[] =>
  valuesOf(node, property, path).flatMap(([child, at]) => (isRecord(child) ? [[child, at] as const] : []));

/** Checks each dataset. The first describes the package. */
export async function readCroissant(folder: PackageFolder, files: readonly string[]): Promise<Description> {
  const descriptions: Description[] = [];
  const tables: Table[] = [];
  for (const file of files) {
    const document = await folder.manifest(file, validateCroissant, "it describes a Croissant dataset");
    if (document === undefined) continue;
    const root = document.value;
    if (!hasType(root, "Dataset")) {
      folder.report(
        "schema",
        document.locate(["@type"]),
        `@type is ${describeValue(root["@type"])}; expected a Dataset at the root.`,
        'Write `"@type": "sc:Dataset"`.',
      );
    }
    checkStructure(folder, file, document);
    const resources = childrenOf(root, "distribution", []);
    for (const resource of resources) await checkResource(folder, document, resource);
    for (const [recordSet, path] of childrenOf(root, "recordSet", [])) {
      const columns = childrenOf(recordSet, "field", path).map(([field]) => ({
        name: textOf(field) ?? "",
        type: textOf(field.dataType),
      }));
      tables.push({ path: file, name: textOf(recordSet), columns });
    }
    const description = describeDataset(document, root, []);
    const Distribution = stated(
      document,
      ["distribution"],
      resources.map(([resource]) => textOf(resource.contentUrl ?? resource) ?? ""),
    );
    descriptions.push({ ...description, fields: { ...description.fields, Distribution } });
  }
  // Among several datasets, none gives the package its version.
  return { ...descriptions[0], ...(files.length > 1 && { version: undefined, suggestedName: undefined }), tables };
}

/** The rules about a dataset's nodes and how they fit together. None of them reads a data file. */
function checkStructure(folder: PackageFolder, file: string, document: Document<Croissant>): void {
  const graph = new Graph(document.value);
  const context = new Context(document.value);
  const report = (faults: Iterable<Fault>, defaultLevel?: Level): void => {
    for (const { rule, path, message, hint, level } of faults) {
      folder.report(rule, document.locate(path), message, hint, level ?? defaultLevel);
    }
  };
  report(pointerFaults(graph));

  // biotope writes and reads a looser form, in which fields may have no source or type.
  const isLoose = file.startsWith(".biotope/") || !context.namesCroissant;
  for (const faultsOf of [termFaults, nodeFaults, sourceFaults, dataTypeFaults, arrayFaults, recordSetFaults]) {
    report(faultsOf(graph, context), isLoose ? "warning" : undefined);
  }
}

/** The rules about a dataset's nodes and how they fit together. None of them reads a data file. */
import type { Document } from "../../../document/document.js";
import type { Croissant } from "../../../model/generated/croissant.js";
import type { Level } from "../../../model/rule.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { arrayFaults } from "./arrays.js";
import { Context } from "./context.js";
import { dataTypeFaults } from "./data-types.js";
import { Graph, type Fault } from "./graph.js";
import { nodeFaults } from "./nodes.js";
import { pointerFaults } from "./pointers.js";
import { recordSetFaults } from "./record-sets.js";
import { sourceFaults } from "./sources.js";
import { termFaults } from "./terms.js";

export function checkStructure(folder: PackageFolder, file: string, document: Document<Croissant>): void {
  const graph = new Graph(document.value);
  const context = new Context(document.value);
  const report = (faults: Iterable<Fault>, atMost?: Level): void => {
    for (const { rule, path, message, hint, level } of faults) {
      folder.report(rule, document.locate(path), message, hint, level ?? atMost);
    }
  };
  report(pointerFaults(graph));

  // biotope writes and reads a looser form, in which fields may have no source or type.
  const isLoose = file.startsWith(".biotope/") || !context.namesCroissant;
  for (const faultsOf of [termFaults, nodeFaults, sourceFaults, dataTypeFaults, arrayFaults, recordSetFaults]) {
    report(faultsOf(graph, context), isLoose ? "warning" : undefined);
  }
}

import type { FieldPath } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import { validateCroissant } from "../../../model/generated/croissant.js";
import { isRecord } from "../../../model/json-schema.js";
import type { Table } from "../../../model/release.js";
import type { Description } from "../../data-package/data-kind.js";
import { describeDataset, hasType, textOf, valuesOf, type Located, type Node } from "../../data-package/json-ld.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { stated } from "../../data-package/stated.js";
import { checkResource } from "./resources.js";
import { checkStructure } from "./structure.js";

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
  // Among several datasets, no one's version is the package's.
  return { ...descriptions[0], ...(files.length > 1 && { version: undefined, nameIdea: undefined }), tables };
}

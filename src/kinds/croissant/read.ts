import type { Document, FieldPath } from "../../document/document.js";
import { describeValue } from "../../document/expectation.js";
import { validateCroissant, type Croissant } from "../../model/generated/croissant.js";
import { isRecord } from "../../model/json-schema.js";
import type { Table } from "../../model/release.js";
import type { Description } from "../../package-folder/data-kind.js";
import {
  describeDataset,
  hasType,
  idOf,
  textOf,
  valuesOf,
  type Located,
  type Node,
} from "../../package-folder/json-ld.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { stated } from "../../package-folder/stated.js";
import { didYouMean } from "../../text/spelling.js";
import { quote } from "../../text/wording.js";
import { checkResource } from "./resources.js";

/** The properties under which nodes are defined, and those that refer to one. */
const CHILDREN = ["distribution", "recordSet", "field", "subField"];
const POINTERS = ["containedIn", "key", "source", "references", "parentField"];
const INSIDE_POINTERS = ["fileObject", "fileSet", "recordSet", "field", "distribution", "source", "references"];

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
    checkReferences(folder, document);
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

function* definitions([node, path]: Located): Generator<Located> {
  for (const child of CHILDREN.flatMap((property) => childrenOf(node, property, path))) {
    yield child;
    yield* definitions(child);
  }
}

function* pointers(
  node: Node,
  path: FieldPath,
  properties: readonly string[],
): Generator<[id: string, path: FieldPath]> {
  for (const [value, at] of properties.flatMap((property) => valuesOf(node, property, path))) {
    const id = idOf(value);
    const inner = isRecord(value) ? [...pointers(value, at, INSIDE_POINTERS)] : [];
    // An object that holds pointers has an id only to name itself.
    yield* inner.length > 0 || id === undefined ? inner : [[id, at] as [string, FieldPath]];
  }
}

function checkReferences(folder: PackageFolder, document: Document<Croissant>): void {
  const nodes = [...definitions([document.value, []])];
  // Before version 1.0, nodes had no ids and were referred to by name.
  const ids = new Set(nodes.flatMap(([node]) => idOf(node) ?? textOf(node.name) ?? []));
  for (const [node, path] of nodes) {
    const id = idOf(node) ?? "";
    if (/\s/.test(id)) {
      folder.report(
        "schema",
        document.locate([...path, "@id"]),
        `The id ${quote(id)} holds white space.`,
        `Write \`${id.replace(/\s+/g, "-")}\`, here and wherever it is referred to.`,
      );
    }
    for (const [target, at] of pointers(node, path, POINTERS)) {
      const byName = idOf(node) === undefined && target.split("/").every((name) => ids.has(name));
      if (ids.has(target) || byName) continue;
      folder.report(
        "content",
        document.locate(at),
        `${String(at.findLast((step) => typeof step === "string"))} refers to ${quote(target)}, and nothing in the dataset has that id.`,
        () => `${didYouMean(target, ids)}Use the @id of a file, record set or field.`,
      );
    }
  }
}

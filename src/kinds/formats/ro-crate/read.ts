import { validateRoCrate } from "../../../model/generated/ro-crate.js";
import type { Description } from "../../data-package/data-kind.js";
import { describeDataset } from "../../data-package/json-ld/dataset.js";
import { hasType, listOf } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { hasUriScheme } from "../../data-package/references.js";
import { Crate, specificationOf, type Entity } from "./crate.js";
import { checkDataEntities, checkDataIds } from "./data-entities.js";
import { checkContext, checkGraph } from "./graph.js";
import { checkLinks } from "./links.js";
import { checkRoot } from "./root.js";
import { checkSoftware } from "./software.js";

const DESCRIPTOR = /^ro-crate-metadata\.json(ld)?$/;
const PREVIEW = "ro-crate-preview.html";

export async function readCrate(folder: PackageFolder, file: string): Promise<Description> {
  const document = await folder.manifest(file, validateRoCrate, "it describes an RO-Crate");
  if (document === undefined) return {};
  const crate = new Crate(document);
  const descriptor =
    crate.entities.find(({ id }) => DESCRIPTOR.test(id)) ??
    crate.entities.find(({ id }) => id === file || id.endsWith("/ro-crate-metadata.json"));
  const specification = descriptor && specificationOf(descriptor);
  checkContext(folder, crate, specification);
  checkGraph(folder, crate);
  const root = findRoot(folder, crate, descriptor);
  if (descriptor === undefined || root === undefined) return {};
  checkRoot(folder, crate, root, specification);
  checkDataEntities(folder, crate, root, { descriptor, detached: !DESCRIPTOR.test(file) && hasUriScheme(root.id) });
  if (specification?.hasRulesOf12) {
    checkDataIds(folder, crate, root);
    checkLinks(folder, crate, root);
    checkSoftware(folder, crate);
    await checkPreview(folder);
  }
  return describeDataset(document, root.node, root.path, (value) => crate.resolve(value));
}

/** Only a warning: the page is no part of the data, and browsers show it all the same. */
async function checkPreview(folder: PackageFolder): Promise<void> {
  if (folder.file(PREVIEW) === undefined) return;
  const pages = await folder.find(/^ro-crate-preview\.html$/, /<!doctype\s+html/i);
  if (pages.length > 0) return;
  const message = "The crate's preview must be an HTML5 page, but has no doctype.";
  folder.report("content", folder.place(PREVIEW), message, "Begin the file with `<!DOCTYPE html>`.", "warning");
}

function findRoot(folder: PackageFolder, crate: Crate, descriptor: Entity | undefined): Entity | undefined {
  const { document } = crate;
  if (descriptor === undefined) {
    const hint =
      'Add `{ "@id": "ro-crate-metadata.json", "@type": "CreativeWork", "about": { "@id": "./" }, "conformsTo": { "@id": "https://w3id.org/ro/crate/1.2" } }`.';
    folder.report("schema", document.locate(["@graph"]), "The graph has no metadata descriptor.", hint);
    return undefined;
  }
  const { node, path } = descriptor;
  const fault = (property: string, message: string, hint: string): void =>
    folder.report("schema", document.locate([...path, property]), `The metadata descriptor ${message}.`, hint);
  if (!hasType(node, "CreativeWork")) fault("@type", "is not a CreativeWork", 'Write `"@type": "CreativeWork"`.');
  if (specificationOf(descriptor) === undefined) {
    fault(
      "conformsTo",
      "has no conformsTo that names a version of RO-Crate",
      'Write `"conformsTo": { "@id": "https://w3id.org/ro/crate/1.2" }`.',
    );
  }
  const subjects = listOf(node, "about");
  if (subjects.length > 1) fault("about", "is about several entities", "Keep only the root in about.");
  const root = crate.find(subjects[0]);
  if (root === undefined) {
    fault(
      "about",
      "has no about that points at an entity in the graph",
      'Write `"about": { "@id": "./" }`, and give the root that id.',
    );
  }
  return root;
}

import { describeValue } from "../../document/expectation.js";
import { validateRoCrate } from "../../model/generated/ro-crate.js";
import { isRecord } from "../../model/json-schema.js";
import type { Description } from "../../package-folder/data-kind.js";
import { describeDataset, hasType, idOf, textOf, valuesOf } from "../../package-folder/json-ld.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { isWebAddress } from "../../package-folder/references.js";
import { isPartialDate } from "../../text/dates.js";
import { quote } from "../../text/wording.js";
import { Crate, type Entity } from "./crate.js";
import { checkDataEntities } from "./data-entities.js";

const DESCRIPTOR = /^ro-crate-metadata\.json(ld)?$/;
const ROOT_FIELDS = {
  name: "Leaf areas",
  description: "One row for each leaf.",
  license: "CC-BY-4.0",
  datePublished: "2026-01-31",
};

export async function readCrate(folder: PackageFolder, file: string): Promise<Description> {
  const document = await folder.manifest(file, validateRoCrate, "it describes an RO-Crate");
  if (document === undefined) return {};
  const crate = new Crate(document);
  checkGraph(folder, crate);
  const descriptor =
    crate.entities.find(({ id }) => DESCRIPTOR.test(id)) ??
    crate.entities.find(({ id }) => id === file || id.endsWith("/ro-crate-metadata.json"));
  const root = findRoot(folder, crate, descriptor);
  if (descriptor === undefined || root === undefined) return {};
  checkRoot(folder, crate, root, descriptor);
  checkDataEntities(folder, crate, root, { descriptor, detached: !DESCRIPTOR.test(file) && isWebAddress(root.id) });
  return describeDataset(
    document,
    root.node,
    root.path,
    (value) => (isRecord(value) ? crate.find(value)?.node : undefined) ?? value,
  );
}

function checkGraph(folder: PackageFolder, { document, entities }: Crate): void {
  if (
    !/w3id\.org\/ro\/crate\//.test(JSON.stringify(document.value["@context"])) &&
    !isRecord(document.value["@context"])
  ) {
    folder.report(
      "schema",
      document.locate(["@context"]),
      "@context does not name RO-Crate's context.",
      'Write `"@context": "https://w3id.org/ro/crate/1.2/context"`.',
    );
  }
  const seen = new Set<string>();
  for (const { id, node, path } of entities) {
    if (seen.has(id)) {
      folder.report(
        "content",
        document.locate([...path, "@id"]),
        `The id ${quote(id)} is repeated.`,
        "Join the two entities into one.",
      );
    }
    seen.add(id);
    for (const [value, at] of Object.keys(node).flatMap((property) =>
      property.startsWith("@") ? [] : valuesOf(node, property, path),
    )) {
      if (!isRecord(value) || "@value" in value || "@list" in value || Object.keys(value).join() === "@id") continue;
      folder.report(
        "content",
        document.locate(at),
        `An entity is nested inside ${quote(id)}, but the graph must be flat.`,
        'Move it into @graph with an @id, and leave only `{ "@id": "…" }` here.',
      );
    }
  }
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
  const root = crate.find([node.about].flat()[0]);
  if (root === undefined) {
    fault(
      "about",
      "has no about that points at an entity in the graph",
      'Write `"about": { "@id": "./" }`, and give the root that id.',
    );
  }
  return root;
}

/** Such as `1.1`. */
function specificationOf({ node, path }: Entity): string | undefined {
  return valuesOf(node, "conformsTo", path)
    .map(([value]) => /^https?:\/\/w3id\.org\/ro\/crate\/(\d+\.\d+)/.exec(idOf(value) ?? "")?.[1])
    .find(Boolean);
}

function checkRoot(folder: PackageFolder, { document }: Crate, { id, node, path }: Entity, descriptor: Entity): void {
  const fault = (property: string, message: string, hint: string): void =>
    folder.report("schema", document.locate([...path, property]), `The root's ${property} is ${message}.`, hint);
  if (!hasType(node, "Dataset")) {
    fault("@type", `${describeValue(node["@type"])}; expected Dataset`, 'Write `"@type": "Dataset"`.');
  }
  const early = ["1.0", "1.1"].includes(specificationOf(descriptor) ?? "");
  if (early ? !id.endsWith("/") : id !== "./" && !isWebAddress(id)) {
    fault(
      "@id",
      `${quote(id)}; expected ${early ? "an id that ends with a slash" : "./ or a full URI"}`,
      'Write `"@id": "./"`, also in the descriptor\'s about.',
    );
  }
  for (const [property, example] of Object.entries(ROOT_FIELDS)) {
    const text = textOf(node[property])?.trim();
    const [day = "", time = "00"] = text?.split("T") ?? [];
    const isDate = isPartialDate(day) && /^\d\d(:?\d\d){0,2}([.,]\d+)?(Z|[+-]\d\d(:?\d\d)?)?$/.test(time);
    if (!text) fault(property, "missing or empty", `Add it, as in \`"${property}": "${example}"\`.`);
    else if (property === "datePublished" && !isDate) {
      fault(property, `${quote(text)}; expected a date in ISO 8601`, `Write it as in \`"${example}"\`.`);
    }
  }
}

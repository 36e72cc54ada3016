/** What RO-Crate 1.2 requires of the links between entities. */
import { isRecord } from "../../../model/json-schema.js";
import { hasText, hasType, idOf, listOf, textOf, valuesOf } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { hasUriScheme } from "../../data-package/references.js";
import { quote } from "../../../text/wording.js";
import type { Crate, Entity } from "./crate.js";

/** Properties whose values are entities. In others, such as `name` or `url`, text may equal an id by chance. */
const LINKING = [
  ...["about", "hasPart", "isPartOf", "mainEntity", "mentions", "conformsTo", "citation", "license", "thumbnail"],
  ...["author", "creator", "contributor", "publisher", "funder", "affiliation", "contactPoint"],
  ...["agent", "instrument", "object", "result", "programmingLanguage"],
];

export function checkLinks(folder: PackageFolder, crate: Crate, root: Entity): void {
  checkProfiles(folder, crate, root);
  checkIdentifiers(folder, crate, root);
  for (const entity of crate.entities) {
    checkReferences(folder, crate, entity);
    checkThumbnails(folder, crate, entity);
    if (hasType(entity.node, "File", "MediaObject", "Dataset")) checkCitations(folder, crate, entity);
  }
}

function checkProfiles(folder: PackageFolder, crate: Crate, { node, path }: Entity): void {
  for (const [value, at] of valuesOf(node, "conformsTo", path)) {
    const id = textOf(value) ?? "";
    const profile = crate.find(value);
    const fault = (message: string, hint: string): void =>
      folder.report("schema", crate.document.locate(at), `The root's conformsTo names ${quote(id)}, ${message}.`, hint);
    if (/^https?:\/\/w3id\.org\/ro\/crate\/?$/.test(id)) {
      fault("which only marks other crates that this one refers to", "Remove it. The descriptor names the version.");
    } else if (profile === undefined) {
      const entity = `{ "@id": ${JSON.stringify(id)}, "@type": ["CreativeWork", "Profile"], "name": "…" }`;
      fault("but the graph has no Profile entity with that id", `Add \`${entity}\` to @graph.`);
    } else if (!hasType(profile.node, "Profile")) {
      fault("which is not typed as a Profile", 'Add `"Profile"` to that entity\'s @type.');
    }
  }
}

function checkIdentifiers(folder: PackageFolder, crate: Crate, { node }: Entity): void {
  for (const value of listOf(node, "identifier")) {
    const identifier = isRecord(value) ? crate.find(value) : undefined;
    if (identifier === undefined || !hasType(identifier.node, "PropertyValue")) continue;
    if (hasText(identifier.node, "value")) continue;
    folder.report(
      "schema",
      crate.document.locate([...identifier.path, "@id"]),
      `The root's identifier ${quote(identifier.id)} is a PropertyValue with no value.`,
      'Add the identifier as people would write it, as in `"value": "doi:10.1234/example"`.',
    );
  }
}

function checkReferences(folder: PackageFolder, crate: Crate, { id, node, path }: Entity): void {
  for (const [value, at] of LINKING.flatMap((property) => valuesOf(node, property, path))) {
    if (typeof value !== "string" || crate.find(value)?.id !== value) continue;
    folder.report(
      "content",
      crate.document.locate(at),
      `${quote(id)} refers to the entity ${quote(value)} with plain text.`,
      `Write \`{ "@id": ${JSON.stringify(value)} }\`.`,
    );
  }
}

function checkThumbnails(folder: PackageFolder, crate: Crate, { id, node, path }: Entity): void {
  for (const [value, at] of valuesOf(node, "thumbnail", path)) {
    if (hasType(crate.find(value)?.node ?? {}, "File", "MediaObject")) continue;
    const message = `The thumbnail of ${quote(id)} is not a File in the graph.`;
    folder.report("content", crate.document.locate(at), message, "Describe the image as a File, and refer to its @id.");
  }
}

/** Only a warning: an ARC may cite a paper that has no address yet. */
function checkCitations(folder: PackageFolder, crate: Crate, { id, node, path }: Entity): void {
  for (const [value, at] of valuesOf(node, "citation", path)) {
    if (hasUriScheme(idOf(value) ?? "")) continue;
    const message = `A citation of ${quote(id)} has no URL as its @id.`;
    const hint = 'Refer to the publication as in `{ "@id": "https://doi.org/10.1234/example" }`.';
    folder.report("content", crate.document.locate(at), message, hint, "warning");
  }
}

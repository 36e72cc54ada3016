import { composed } from "../../../model/portable-path.js";
import { splitPath } from "../../../model/tree.js";
import { hasType } from "../../data-package/json-ld/values.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { decodedPath, hasUriScheme } from "../../data-package/references.js";
import { quote, series, shorten } from "../../../text/wording.js";
import type { Crate, Entity } from "./crate.js";

/** An id with `#` names a part of a file or a concept, and one with `_:` a blank node. */
const isLocal = (id: string): boolean => !hasUriScheme(id) && !id.includes("#") && !id.startsWith("_:");

/** Files and folders in the graph must be reachable from the root, and be in the package. */
export function checkDataEntities(
  folder: PackageFolder,
  crate: Crate,
  root: Entity,
  { descriptor, detached }: { descriptor: Entity; detached: boolean },
): void {
  const reached = new Set([root]);
  for (const entity of reached) for (const part of crate.partsOf(entity)) reached.add(crate.find(part) ?? root);
  const below = filesByFolder(folder.paths.map(composed));

  for (const entity of crate.entities) {
    const { id, node, path } = entity;
    const isFile = hasType(node, "File", "MediaObject");
    const isDataset = hasType(node, "Dataset");
    // A Dataset on the web may only be cited.
    const isData = isLocal(id) ? isFile || isDataset : isFile && /^https?:[^#]*$/.test(id);
    if (entity === root || entity === descriptor || !isData) continue;
    const place = crate.document.locate([...path, "@id"]);
    if (!reached.has(entity)) {
      folder.report(
        "content",
        place,
        `The data entity ${quote(id)} cannot be reached from the root through hasPart.`,
        `Add \`{ "@id": ${JSON.stringify(id)} }\` to the hasPart of the root, or of its folder.`,
      );
    }
    if (!isLocal(id)) continue;
    if (detached) {
      folder.report(
        "content",
        place,
        `A detached crate has no files of its own, but ${quote(id)} is a relative path.`,
        "Give its full URL.",
      );
      continue;
    }
    const spellings = [decodedPath(id), composed(id).replace(/^\.\/|\/$/g, "")];
    const files = spellings.map((spelling) => below.get(spelling)).find(Boolean);
    if (isFile && spellings.some((spelling) => folder.anyFile(spelling))) continue;
    if (files === undefined && isFile) folder.requireContent(decodedPath(id), place);
    else if (files === undefined) {
      folder.report(
        "missing-file",
        place,
        `The folder ${quote(id)} is missing from the package.`,
        "Add it. git keeps no empty folder, so put a `.gitkeep` in one.",
      );
    } else if (!isDataset) {
      folder.report(
        "content",
        place,
        `${quote(id)} is a folder, but is typed as a File.`,
        'Write `"@type": "Dataset"`, or in an ARC `["File", "Dataset"]`.',
      );
    } else if (isFile) checkListing(folder, crate, entity, files);
  }
}

/** From 1.2, the id of a data entity is a URI that means the same on every computer. */
export function checkDataIds(folder: PackageFolder, crate: Crate, root: Entity): void {
  for (const entity of crate.entities) {
    const { id, node, path } = entity;
    if (entity === root || !hasType(node, "File", "MediaObject", "Dataset")) continue;
    const place = crate.document.locate([...path, "@id"]);
    if (/^file:/i.test(id)) {
      const message = `The data entity ${quote(id)} names a place on one computer.`;
      folder.report("content", place, message, "Copy it into the crate, and give its path from the crate's root.");
    } else if (isLocal(id) && id.includes(" ")) {
      // Only a warning: the file is found all the same, and exporters leave the spaces in folder names.
      const hint = `Write \`${JSON.stringify(id.replaceAll(" ", "%20"))}\`, here and wherever it is referred to.`;
      folder.report("content", place, `The id ${quote(id)} has a space, so it is not a URI.`, hint, "warning");
    }
  }
}

/** In an ARC, a folder that is one piece of data has both types, and lists every file below it. */
function checkListing(folder: PackageFolder, crate: Crate, entity: Entity, files: readonly string[]): void {
  const parts = crate.partsOf(entity).filter(isLocal).map(composed);
  const listed = new Set(parts.flatMap((part) => [part, decodedPath(part)]));
  const present = new Set(files);
  const unlisted = files.filter((file) => !listed.has(file) && splitPath(file)[1] !== ".gitkeep");
  // A part that is an entity and does not exist has a finding of its own.
  const foreign = parts.filter(
    (part) =>
      !present.has(part) &&
      !present.has(decodedPath(part)) &&
      (crate.find(part) === undefined || folder.anyFile(decodedPath(part))),
  );
  const faults = [
    ...unlisted.map((file) => `leaves out ${quote(file)}`),
    ...foreign.map((part) => `lists ${quote(part)}, which is not in it`),
  ];
  if (faults.length === 0) return;
  const message = `The folder ${quote(entity.id)} is typed File and Dataset, so its hasPart must list exactly its files, but it ${shorten(series(faults, "and"), 600)}.`;
  folder.report(
    "content",
    crate.document.locate([...entity.path, "hasPart"]),
    message,
    "Export the RO-Crate from the ARC again.",
  );
}

function filesByFolder(paths: readonly string[]): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const path of paths) {
    for (let above = splitPath(path)[0]; above !== ""; above = splitPath(above)[0]) {
      if (folders.get(above)?.push(path) === undefined) folders.set(above, [path]);
    }
  }
  return folders;
}

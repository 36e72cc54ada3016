/** The entries of a dataset's `distribution`. */
import type { Document } from "../../../document/document.js";
import type { Place } from "../../../model/finding.js";
import type { Croissant } from "../../../model/generated/croissant.js";
import type { Level } from "../../../model/rule.js";
import { hasType, listOf, textOf, type Located, type Node } from "../../data-package/json-ld/values.js";
import type { PackageFile, PackageFolder } from "../../data-package/package-folder.js";
import { decodedPath, globMatches, hasUriScheme } from "../../data-package/references.js";
import { quote } from "../../../text/wording.js";

interface Resource {
  readonly node: Node;
  /** Its name, in quotes. */
  readonly label: string;
  /** Whether it lies inside another resource, such as an archive. */
  readonly isContained: boolean;
  place(...property: string[]): Place;
}

export async function checkResource(
  folder: PackageFolder,
  document: Document<Croissant>,
  [node, path]: Located,
): Promise<void> {
  const resource: Resource = {
    node,
    label: quote(textOf(node) ?? "without a name"),
    isContained: node.containedIn !== undefined,
    place: (...property) => document.locate([...path, ...property]),
  };
  if (hasType(node, "FileSet")) {
    checkFileSet(folder, resource);
  } else if (hasType(node, "FileObject")) {
    await checkFileObject(folder, resource, document.value.isLiveDataset === true);
  } else {
    const message = `The distribution ${resource.label} is neither a FileObject nor a FileSet.`;
    folder.report("schema", resource.place("@type"), message, 'Write `"@type": "cr:FileObject"`.');
  }
}

function checkFileSet(folder: PackageFolder, resource: Resource): void {
  if (resource.isContained) return;
  const patterns = listOf(resource.node, "includes").flatMap((pattern) => textOf(pattern) ?? []);
  if (patterns.some((pattern) => hasUriScheme(pattern) || globMatches(pattern, folder.paths).length > 0)) return;
  const message = `The FileSet ${resource.label} matches no file in the package.`;
  const hint = "Correct `includes`, or name its archive in `containedIn`.";
  folder.report("missing-file", resource.place("includes"), message, hint);
}

async function checkFileObject(folder: PackageFolder, resource: Resource, isLive: boolean): Promise<void> {
  const { node, label } = resource;
  const lacks = (what: string, example: string, level?: Level): void => {
    const message = `The FileObject ${label} has no ${what}.`;
    folder.report("schema", resource.place(), message, `Add it, as in \`${example}\`.`, level);
  };
  if (!textOf(node.encodingFormat)) {
    // The biotope releases that wrote sc:FileObject recorded no format.
    lacks("encodingFormat", '"encodingFormat": "text/csv"', node["@type"] === "sc:FileObject" ? "warning" : "error");
  }
  if (resource.isContained) return;

  const location = textOf(node.contentUrl);
  if (!location) {
    lacks("contentUrl", '"contentUrl": "data/areas.csv"');
    return;
  }
  const file = hasUriScheme(location) ? undefined : localFile(folder, location, resource.place("contentUrl"));
  const hashes = declaredHashes(node);
  if (hashes.length === 0 && !isLive) lacks("sha256 or md5", `"sha256": "${file?.sha256 ?? "<its SHA-256>"}"`);
  if (file !== undefined) {
    for (const [algorithm, hex] of hashes) await folder.checkHash(file, algorithm, hex, resource.place(algorithm));
  }
  if (hasUriScheme(location)) {
    const message = `The FileObject ${label} is on the web, so it was not fetched or compared with its hash.`;
    folder.report("unchecked", resource.place("contentUrl"), message, "Nothing needs to change.");
  }
}

function localFile(folder: PackageFolder, location: string, place: Place): PackageFile | undefined {
  return folder.anyFile(location) ?? folder.requireFile(decodedPath(location), place);
}

function declaredHashes(node: Node): [algorithm: "sha256" | "md5", hex: string][] {
  return (["sha256", "md5"] as const).flatMap((algorithm) => {
    const declared = textOf(node[algorithm]);
    if (!declared) return [];
    // Some publishers write a hash in base64.
    const hex = declared.endsWith("=") ? Buffer.from(declared, "base64").toString("hex") : declared;
    return [[algorithm, hex]];
  });
}

/** `RemoteFiles` in `package.yml`. Nothing here fetches them. */
import { posix } from "node:path";
import type { Document, FieldPath } from "../../document/document.js";
import type { PackageSettings } from "../../model/generated/package-settings.js";
import { isSystemFile } from "../../model/name.js";
import { composed, pathFault, spellingClash } from "../../model/portable-path.js";
import { newAddressFault, isLoopback, type RemoteFile } from "../../model/remote-file.js";
import { withParents } from "../../model/tree.js";
import { landingPageRemedy } from "./landing-pages.js";
import type { PackageFolder } from "./package-folder.js";
import { compareText, quote } from "../../text/wording.js";

/** Reports what is wrong with the entries, and gives those whose paths can be used, in order. */
export function readRemoteFiles(folder: PackageFolder, document: Document, settings: PackageSettings): RemoteFile[] {
  const paths = new PathsInUse(folder.paths);
  const files: RemoteFile[] = [];
  for (const [at, { Path: path, URL: given, Size: size, SHA256: hash }] of (settings.RemoteFiles ?? []).entries()) {
    const urls = [given].flat();
    const field = ["RemoteFiles", at, "URL"];
    for (const [mirror, url] of urls.entries()) {
      checkAddress(folder, document, Array.isArray(given) ? [...field, mirror] : field, url);
    }
    const fault = paths.add(path);
    if (fault === undefined) files.push({ path, size, sha256: hash.toLowerCase(), urls });
    else {
      folder.report("unsafe-file", document.locate(["RemoteFiles", at, "Path"]), fault, pathHint(path));
    }
  }
  return files.sort((a, b) => compareText(a.path, b.path));
}

function pathHint(path: string): string {
  const plain = posix.normalize(path.replaceAll("\\", "/"));
  return plain !== path && pathFault(plain) === undefined
    ? `Write it as ${quote(plain)}.`
    : "Give it a path of its own inside the package, such as `raw/scan.tif`.";
}

function checkAddress(folder: PackageFolder, document: Document, field: FieldPath, url: string): void {
  // The line may hold a password.
  const place = { ...document.locate(field), excerpt: undefined };
  const fault = newAddressFault(url);
  const hint = "Give a public, lasting https address of the file itself.";
  if (fault !== undefined) folder.report("schema", place, `This address cannot be published: ${fault}.`, hint);
  else if (isLoopback(new URL(url))) {
    folder.report("content", place, "This address works only on the machine that serves it.", hint, "warning");
  } else {
    const remedy = landingPageRemedy(new URL(url));
    const message = "This address looks like a page for browsers, so `accession install` would not get the file.";
    if (remedy !== undefined) folder.report("content", place, message, remedy, "warning");
  }
}

class PathsInUse {
  readonly #spellings = new Map<string, string>();
  readonly #files = new Set<string>();
  readonly #folders = new Set<string>();

  constructor(local: readonly string[]) {
    for (const path of local) this.add(path);
  }

  /** Records a path. Returns why it cannot be used, if it is invalid or clashes with an earlier one. */
  add(path: string): string | undefined {
    const fault = pathFault(path) ?? this.#conflict(composed(path));
    if (fault !== undefined) return `${quote(path)} cannot be published: ${fault}.`;
    const clash = spellingClash(path, this.#spellings)?.[0];
    this.#files.add(composed(path));
    for (const above of withParents(composed(path)).slice(1)) this.#folders.add(above);
    return clash;
  }

  #conflict(path: string): string | undefined {
    if (path.split("/").some(isSystemFile)) return "a system's own files never are";
    if (this.#files.has(path)) return "the package already has that file";
    const isMixed = this.#folders.has(path) || withParents(path).some((above) => this.#files.has(above));
    return isMixed ? "one name would be both a file and a folder" : undefined;
  }
}

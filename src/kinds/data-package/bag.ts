/** BagIt (RFC 8493), which can wrap a package of any kind. */
import { readText } from "../../document/encoding.js";
import type { Place } from "../../model/finding.js";
import { isSystemFile } from "../../model/name.js";
import { composed } from "../../model/portable-path.js";
import { bytesOf, splitPath } from "../../model/tree.js";
import { quote } from "../../text/wording.js";
import type { PackageFile, PackageFolder } from "./package-folder.js";

const MANIFEST = /^(tag)?manifest-(\w+)\.txt$/;
const ALGORITHMS = ["md5", "sha1", "sha224", "sha256", "sha384", "sha512"];
const REMAKE = "Make the bag again with a BagIt tool, which writes the manifest.";

interface Line {
  readonly text: string;
  readonly place: Place;
}

/** Every file that a manifest lists must have its hash, and every file under `data/` must be listed. */
export async function checkBag(folder: PackageFolder): Promise<void> {
  if (folder.file("bagit.txt") === undefined) return;
  const manifests = folder.paths.filter((path) => MANIFEST.test(path));
  if (!manifests.some((path) => path.startsWith("manifest-"))) {
    folder.report("missing-file", folder.place("bagit.txt"), "This bag has no manifest-<algorithm>.txt.", REMAKE);
  }
  const elsewhere = new Set(
    (await linesOf(folder, "fetch.txt")).map(({ text }) => pathIn(text.replace(/^\S+\s+\S+\s+/, ""))),
  );
  for (const manifest of manifests) await checkManifest(folder, manifest, elsewhere);
}

async function checkManifest(folder: PackageFolder, manifest: string, elsewhere: ReadonlySet<string>): Promise<void> {
  const [, isTag, algorithm = ""] = MANIFEST.exec(manifest) ?? [];
  if (!ALGORITHMS.includes(algorithm)) {
    const message = `The hashes in this file are not checked, because ${algorithm} is not known here.`;
    folder.report("content", folder.place(manifest), message, "Make the bag with SHA-256 or SHA-512.", "warning");
    return;
  }
  const listed = new Set<string>();
  for (const { text, place } of await linesOf(folder, manifest)) {
    const [, hash, written] = /^([0-9a-f]+)[ \t]+\*?(.+)$/i.exec(text) ?? [];
    if (hash === undefined || written === undefined) {
      folder.report("syntax", place, "This line is not a hash and a path.", REMAKE);
      continue;
    }
    const path = pathIn(written);
    // A path that is listed again and again must not be hashed each time.
    const file = listed.has(path) ? undefined : listedFile(folder, path, place, elsewhere);
    listed.add(path);
    if (file !== undefined) await folder.checkHash(file, algorithm, hash, place);
  }
  const payload = isTag
    ? []
    : folder.paths.filter((path) => path.startsWith("data/") && splitPath(path)[1] !== ".gitkeep");
  for (const path of payload.filter((known) => !listed.has(composed(known)))) {
    folder.report("content", folder.place(manifest), `${quote(path)} is in the bag, but not in this manifest.`, REMAKE);
  }
}

function listedFile(
  folder: PackageFolder,
  path: string,
  place: Place,
  elsewhere: ReadonlySet<string>,
): PackageFile | undefined {
  const isExcused = elsewhere.has(path) || path.split("/").some(isSystemFile);
  if (!isExcused || folder.anyFile(path) !== undefined) return folder.requireFile(path, place);
  const [why, hint] = elsewhere.has(path)
    ? ["fetch.txt says that it is kept elsewhere", "Fetch it into the bag, if it is to be published here."]
    : ["a system's own files are never published", `Delete it. ${REMAKE}`];
  folder.report(
    "missing-file",
    place,
    `${quote(path)} is not checked, and is missing from the bag: ${why}.`,
    hint,
    "warning",
  );
  return undefined;
}

/** Only line ends and `%` are percent-encoded. */
function pathIn(written: string): string {
  return composed(written.replace(/^\.\//, "").replace(/%(0A|0D|25)/gi, decodeURIComponent));
}

async function linesOf(folder: PackageFolder, path: string): Promise<Line[]> {
  const found = folder.file(path);
  const { file } = folder.place(path);
  const source = found && (await folder.attempt(async () => readText(file, await bytesOf(found.content))));
  const lines = source?.text.split("\n") ?? [];
  return lines.flatMap((text, at) => (text.trim() === "" ? [] : { text, place: { file, line: at + 1 } }));
}

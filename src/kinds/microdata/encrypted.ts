/** The delivery that microdata.no's own tool makes: the rows and their key, encrypted so that only it can read them. */
import { openingOf } from "../../document/encoding.js";
import type { StagedFile } from "../../model/release.js";
import { joinPath, splitPath } from "../../model/tree.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";
import { quote } from "../../text/wording.js";

const PACK_AGAIN = "Package the dataset again with microdata-tools, and add all that its tar file holds.";

/** Checks that an encrypted delivery is complete. Returns whether there is one. `stem` is the path without `.json`. */
export async function checkEncrypted(folder: PackageFolder, stem: string): Promise<boolean> {
  const parts = folder.paths.filter((path) => path.endsWith(".csv.encr"));
  if (parts.length === 0 && !folder.paths.some((path) => path.endsWith(".symkey.encr"))) return false;

  requireFile(folder, `${stem}.symkey.encr`, "the key to its rows");
  // Early versions of the tool wrote the rows as one file, with no checksum.
  const single = `${stem}.csv.encr`;
  if (parts.length === 1 && parts[0] === single) requireFile(folder, single, "its rows");
  else {
    checkChunks(folder, joinPath(splitPath(stem)[0], "chunks"), parts);
    await checkChecksum(folder, `${stem}.md5`);
  }
  if (parts[0] !== undefined) {
    const message = "The rows are encrypted for microdata.no, so they were not checked.";
    folder.report("unchecked", folder.place(parts[0]), message, "To have them checked, add the CSV file instead.");
  }
  return true;
}

/** Chunks are numbered from 1. That the last is missing shows only once they are decrypted. */
function checkChunks(folder: PackageFolder, chunks: string, parts: readonly string[]): void {
  const total = Math.max(parts.length, 1);
  for (let number = 1; number <= total; number++) {
    requireFile(folder, `${chunks}/${number}.csv.encr`, `part ${number} of its rows`);
  }
}

async function checkChecksum(folder: PackageFolder, path: string): Promise<void> {
  const file = requireFile(folder, path, "the checksum of its rows");
  if (file === undefined) return;
  const [firstLine = ""] = (await openingOf(file.content)).split("\n");
  if (!/^[0-9a-f]{32}$/.test(firstLine.trim())) {
    folder.report("content", { ...folder.place(path), line: 1 }, "This line is not an MD5 checksum.", PACK_AGAIN);
  }
}

function requireFile(folder: PackageFolder, path: string, holds: string): StagedFile | undefined {
  const file = folder.file(path);
  if (file !== undefined && file.size > 0) return file;
  const message = `The encrypted delivery lacks ${holds}: ${quote(path)} is ${file === undefined ? "missing" : "empty"}.`;
  folder.report("missing-file", folder.place(file?.path), message, PACK_AGAIN);
  return undefined;
}

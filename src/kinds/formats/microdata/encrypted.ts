/** The delivery that microdata.no's own tool makes: the rows and their key, encrypted so that only it can read them. */
import { openingOf } from "../../../document/encoding.js";
import type { StagedFile } from "../../../model/release.js";
import { joinPath, splitPath } from "../../../model/tree.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote } from "../../../text/wording.js";
import { isKeyFile } from "./name.js";

const PACK_AGAIN = "Package the dataset again with microdata-tools, and add all that its tar file holds.";

/** The endings of a delivery's key and checksum. microdata-tools has written both pairs. */
const CURRENT = { key: ".kem.encr", checksum: ".sha256", algorithm: "a SHA-256", form: /^[0-9a-f]{64}$/ };
const EARLIER = { key: ".symkey.encr", checksum: ".md5", algorithm: "an MD5", form: /^[0-9a-f]{32}$/ };
type Delivery = typeof CURRENT;

/** Checks that an encrypted delivery is complete. Returns whether there is one. `stem` is the path without `.json`. */
export async function checkEncrypted(folder: PackageFolder, stem: string): Promise<boolean> {
  const parts = folder.paths.filter((path) => path.endsWith(".csv.encr"));
  if (parts.length === 0 && !folder.paths.some(isKeyFile)) return false;

  // Early versions of the tool wrote the rows as one file, with no checksum.
  const single = `${stem}.csv.encr`;
  const isSingle = parts.length === 1 && parts[0] === single;
  const delivery = isSingle ? EARLIER : deliveryIn(folder, stem);
  requirePart(folder, stem + delivery.key, "the key to its rows");
  if (isSingle) requirePart(folder, single, "its rows");
  else {
    checkChunks(folder, joinPath(splitPath(stem)[0], "chunks"), parts);
    await checkChecksum(folder, stem, delivery);
  }
  if (parts[0] !== undefined) {
    const message = "The rows are encrypted for microdata.no, so they were not checked.";
    folder.report("unchecked", folder.place(parts[0]), message, "To have them checked, add the CSV file instead.");
  }
  return true;
}

/** The format is detected by the key file, or by the checksum where the key is missing. */
function deliveryIn(folder: PackageFolder, stem: string): Delivery {
  const having = (part: "key" | "checksum"): Delivery | undefined =>
    [EARLIER, CURRENT].find((delivery) => folder.file(stem + delivery[part]) !== undefined);
  return having("key") ?? having("checksum") ?? CURRENT;
}

/** Chunks are numbered from 1. That the last is missing shows only once they are decrypted. */
function checkChunks(folder: PackageFolder, chunks: string, parts: readonly string[]): void {
  const total = Math.max(parts.length, 1);
  for (let number = 1; number <= total; number++) {
    requirePart(folder, `${chunks}/${number}.csv.encr`, `part ${number} of its rows`);
  }
}

async function checkChecksum(folder: PackageFolder, stem: string, delivery: Delivery): Promise<void> {
  const path = stem + delivery.checksum;
  const file = requirePart(folder, path, "the checksum of its rows");
  if (file === undefined) return;
  const [firstLine = ""] = (await openingOf(file.content)).split("\n");
  if (!delivery.form.test(firstLine.trim())) {
    const message = `This line is not ${delivery.algorithm} checksum.`;
    folder.report("content", { ...folder.place(path), line: 1 }, message, PACK_AGAIN);
  }
}

function requirePart(folder: PackageFolder, path: string, purpose: string): StagedFile | undefined {
  const file = folder.file(path);
  if (file !== undefined && file.size > 0) return file;
  const message = `The encrypted delivery lacks ${purpose}: ${quote(path)} is ${file === undefined ? "missing" : "empty"}.`;
  folder.report("missing-file", folder.place(file?.path), message, PACK_AGAIN);
  return undefined;
}

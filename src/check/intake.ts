import { publishedBytes, readText } from "../document/encoding.js";
import type { Reading } from "../kinds/reading.js";
import { Refusal, type Finding } from "../model/finding.js";
import { contentHash, sha256 } from "../model/hash.js";
import type { JsonSchema } from "../model/json-schema.js";
import type { Language } from "../model/language.js";
import { LIMITS } from "../model/limits.js";
import type { StagedFile } from "../model/release.js";
import { splitPath, type Tree } from "../model/tree.js";
import { byteSize } from "../model/wording.js";
import type { StagedPackage } from "./staging.js";

/** A staged package that has been hashed. What is already published needs no more than that. */
export interface Intake {
  readonly files: readonly StagedFile[];
  /** What is in the package but could not be taken in. */
  readonly faults: readonly Finding[];
  /** `declared` are the registry's own schemas, whose fields are known too. */
  read(declared: readonly JsonSchema[]): Promise<Reading>;
}

/** Throws a `Refusal` for what cannot even be hashed. */
export async function takeIn(tree: Tree, staged: StagedPackage): Promise<Intake> {
  return staged.language === undefined ? takeInFolder(tree, staged) : takeInScript(tree, staged, staged.language);
}

async function takeInFolder(tree: Tree, { path, name, version }: StagedPackage): Promise<Intake> {
  const { files, faults } = await (await import("../kinds/folder/listing.js")).listPackage(tree, path);
  return {
    files,
    faults,
    read: async (declared) =>
      (await import("../kinds/folder/data-package.js")).readDataPackage(path, files, { name, version }, declared),
  };
}

async function takeInScript(tree: Tree, staged: StagedPackage, language: Language): Promise<Intake> {
  const { path } = staged;
  const size = (await tree.size(path)) ?? 0;
  if (size > LIMITS.scriptBytes) {
    const message = `The script is ${byteSize(size)}, and the limit is ${byteSize(LIMITS.scriptBytes)}.`;
    throw new Refusal("limit", { file: path }, message, "Move embedded data out of the script.");
  }
  const saved = (await tree.read(path)) ?? Buffer.alloc(0);
  const content = publishedBytes(path, saved);
  return {
    files: [{ path: splitPath(path)[1], size: content.length, sha256: sha256(content), content }],
    faults: [],
    async read(declared) {
      const { readScript } = await import("../kinds/arc-script/script.js");
      const reading = await readScript(readText(path, saved), staged, language, declared);
      return { ...reading, record: reading.record && { ...reading.record, contentHash: contentHash(content) } };
    },
  };
}

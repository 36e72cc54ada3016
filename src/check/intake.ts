import { publishedBytes, readText } from "../document/encoding.js";
import type { Reading } from "../kinds/kind.js";
import { Refusal, type Finding } from "../model/finding.js";
import { contentHash, sha256 } from "../model/hash.js";
import type { JsonSchema } from "../model/json-schema.js";
import type { Language } from "../model/language.js";
import { LIMITS } from "../model/limits.js";
import type { StagedFile } from "../model/release.js";
import { splitPath, type Content, type Tree } from "../model/tree.js";
import type { StagedPackage } from "../staging/scan.js";
import { byteSize } from "../text/wording.js";

/** A staged package that has been hashed. What is already published needs no more than that. */
export interface Intake {
  readonly files: readonly StagedFile[];
  /** What is in the package but could not be taken in. */
  readonly faults: readonly Finding[];
  /** `declared` are the registry's own schemas, whose fields are known too. */
  read(declared: readonly JsonSchema[]): Promise<Reading>;
}

/** Kept, because even a repeated `import()` costs a tenth of a millisecond. */
let scriptReader: Promise<typeof import("../kinds/arc-script/script.js")> | undefined;

/** Throws a `Refusal` for what cannot even be hashed. `toBeRead` saves opening a script a second time. */
export function takeIn(tree: Tree, staged: StagedPackage, toBeRead = false): Promise<Intake> {
  const { path, language } = staged;
  return language === undefined
    ? takeInFolder(tree, staged)
    : tree.peek(path, LIMITS.scriptBytes, (saved) => takeInScript(tree, { ...staged, language }, saved, toBeRead));
}

async function takeInFolder(tree: Tree, { path, name, version }: StagedPackage): Promise<Intake> {
  const { files, faults } = await (await import("../package-folder/listing.js")).listPackage(tree, path);
  return {
    files,
    faults,
    read: async (declared) =>
      (await import("../kinds/data-package/read.js")).readDataPackage(path, files, { name, version }, declared),
  };
}

function takeInScript(
  tree: Tree,
  staged: StagedPackage & { readonly language: Language },
  saved: Buffer | number,
  toBeRead: boolean,
): Intake {
  const { path, language } = staged;
  if (typeof saved === "number") {
    const message = `The script is ${byteSize(saved)}, and the limit is ${byteSize(LIMITS.scriptBytes)}.`;
    throw new Refusal("limit", { file: path }, message, "Move embedded data out of the script.");
  }
  const bytes = publishedBytes(path, saved);
  const opened = toBeRead ? { source: readText(path, saved), contentHash: contentHash(bytes) } : undefined;
  return {
    files: [
      { path: splitPath(path)[1], size: bytes.length, sha256: sha256(bytes), content: scriptContent(tree, path) },
    ],
    faults: [],
    async read(declared) {
      if (opened === undefined) return (await takeIn(tree, staged, true)).read(declared);
      const { readScript } = await (scriptReader ??= import("../kinds/arc-script/script.js"));
      const { record, ...reading } = await readScript(opened.source, staged, language, declared);
      // The copy lets go of the script's text, of which each string in the record is a slice.
      return {
        ...reading,
        record: record && (JSON.parse(JSON.stringify({ ...record, contentHash: opened.contentHash })) as typeof record),
      };
    },
  };
}

/** Reads the script again when it is needed, so that a check holds on to no script's bytes. */
function scriptContent(tree: Tree, path: string): Content {
  return async function* () {
    yield publishedBytes(path, (await tree.read(path)) ?? Buffer.alloc(0));
  };
}

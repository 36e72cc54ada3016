import { publishedBytes, readText } from "../../document/encoding.js";
import type { SourceText } from "../../document/source-text.js";
import { Refusal } from "../../model/finding.js";
import { contentHash, sha256 } from "../../model/hash.js";
import { languageOf } from "../../model/language.js";
import { MAX_SCRIPT_BYTES } from "../../model/limits.js";
import { contentFrom, splitPath, type Content, type Tree } from "../../model/tree.js";
import { byteSize } from "../../text/wording.js";
import type { HashedPackage, Reading, StagedPackage } from "../kind.js";

/** Kept, because even a repeated `import()` costs a tenth of a millisecond. */
let reader: Promise<typeof import("./script.js")> | undefined;

export function loadScriptReader(): Promise<typeof import("./script.js")> {
  reader ??= import("./script.js");
  return reader;
}

export function hashScript(tree: Tree, staged: StagedPackage, toBeRead = false): Promise<HashedPackage> {
  const { path } = staged;
  return tree.peek(path, MAX_SCRIPT_BYTES, (saved) => {
    if (typeof saved === "number") {
      const message = `The script is ${byteSize(saved)}, and the limit is ${byteSize(MAX_SCRIPT_BYTES)}.`;
      throw new Refusal("limit", { file: path }, message, "Move embedded data out of the script.");
    }
    const bytes = publishedBytes(path, saved);
    const file = {
      path: splitPath(path)[1],
      size: bytes.length,
      sha256: sha256(bytes),
      content: contentOf(tree, path),
    };
    const read = toBeRead ? readerOf(staged, readText(path, saved), contentHash(bytes)) : deferredReader(tree, staged);
    return { files: [file], faults: [], read };
  });
}

function readerOf(staged: StagedPackage, source: SourceText, md5: string): HashedPackage["read"] {
  return async (declared) => {
    const { readScript } = await loadScriptReader();
    const reading = await readScript(source, staged, languageOf(staged.path) ?? "Python", declared);
    const { text } = source;
    if (reading.record === undefined) return { ...reading, text };
    // Each string in the record is a slice that keeps the script's whole text in memory. A deep copy frees it.
    const record = JSON.parse(JSON.stringify({ ...reading.record, contentHash: md5 })) as Reading["record"];
    return { ...reading, record, text };
  };
}

function deferredReader(tree: Tree, staged: StagedPackage): HashedPackage["read"] {
  return async (declared) => (await hashScript(tree, staged, true)).read(declared);
}

/** Reads the script again when it is needed, so that a check holds on to no script's bytes. */
function contentOf(tree: Tree, path: string): Content {
  return contentFrom(async () => publishedBytes(path, (await tree.read(path)) ?? Buffer.alloc(0)));
}

import { readJson } from "../../../document/json-document.js";
import { unlessRefused } from "../../../model/finding.js";
import { sha256 } from "../../../model/hash.js";
import { isRecord } from "../../../model/json-schema.js";
import { MAX_SCRIPT_BYTES } from "../../../model/limits.js";
import { composed } from "../../../model/portable-path.js";
import type { StagedFile } from "../../../model/release.js";
import { bytesOf, joinPath, splitPath, withParents } from "../../../model/tree.js";
import { decodedPath } from "../references.js";

/** Where manifests are: at the top of a package, or of a bag's payload. */
const MANIFEST = /^(data\/)?[^/]+\.json(ld)?$/;

/** git keeps no empty folder, so each one that a manifest names gets a `.gitkeep`. */
export async function gitkeepsFor(folders: readonly string[], files: readonly StagedFile[]): Promise<StagedFile[]> {
  const nonEmpty = new Set(files.flatMap(({ path }) => withParents(path)));
  const empty = folders.filter((folder) => !nonEmpty.has(folder));
  if (empty.length === 0) return [];

  const named = new Set<string>();
  for (const { path, content } of files.filter((file) => MANIFEST.test(file.path) && file.size <= MAX_SCRIPT_BYTES)) {
    const document = await unlessRefused([], async () => readJson(path, await bytesOf(content)));
    for (const text of textsOf(document?.value)) named.add(joinPath(splitPath(path)[0], decodedPath(text)));
  }
  const kept = empty.filter((folder) => named.has(composed(folder)));
  return kept.map((folder) => ({ path: `${folder}/.gitkeep`, size: 0, sha256: sha256(""), content: Buffer.alloc(0) }));
}

function textsOf(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return Array.isArray(value) || isRecord(value) ? Object.values(value).flatMap(textsOf) : [];
}

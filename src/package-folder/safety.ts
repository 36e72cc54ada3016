/** What no data package may hold, whatever its kind. */
import { finding, type Finding } from "../model/finding.js";
import { pathFault, spellingClash } from "../model/portable-path.js";
import type { StagedFile } from "../model/release.js";
import { chunksOf, joinPath } from "../model/tree.js";
import { quote } from "../text/wording.js";

const LFS_POINTER = /^version https:\/\/(git-lfs\.github\.com|hawser\.github\.com)\/spec\/v1\s/;
/** A header with key material after it, so that a README may still talk about keys. */
const PEM_KEY =
  /-----BEGIN [A-Z0-9 ]{0,30}PRIVATE KEY[A-Z ]{0,10}-----[^]{0,200}?[A-Za-z0-9+/]{24}|PuTTY-User-Key-File-\d:/;
const isJwkKey = (text: string): boolean =>
  /"kty"\s*:\s*"(EC|RSA|OKP)"/.test(text) && /"d"\s*:\s*"[\w-]{20,}"/.test(text);
/** What is carried from one chunk to the next, so that a key that straddles them is seen. */
const OVERLAP = 2048;

export async function unsafeFiles(root: string, files: readonly StagedFile[]): Promise<Finding[]> {
  const findings: Finding[] = [];
  const spellings = new Map<string, string>();
  for (const file of files) {
    const fault = pathFault(file.path);
    const [message, hint] =
      fault === undefined
        ? (spellingClash(file.path, spellings) ?? (await contentFault(file)) ?? [])
        : [`${quote(file.path)} cannot be published: ${fault}.`, "Rename it."];
    if (message !== undefined) {
      findings.push(finding("unsafe-file", { file: joinPath(root, file.path) }, message, hint ?? ""));
    }
  }
  return findings;
}

async function contentFault({ path, content }: StagedFile): Promise<[message: string, hint: string] | undefined> {
  let carried: string | undefined;
  for await (const chunk of chunksOf(content)) {
    // Without its zero bytes, UTF-16 reads as ASCII.
    const text: string =
      (carried ?? "") +
      Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length).toString("latin1").replaceAll("\0", "");
    if (carried === undefined && LFS_POINTER.test(text)) {
      return [
        `${quote(path)} is a Git LFS pointer, not the data itself.`,
        "Commit the real file without LFS: `git lfs untrack`, then add it again.",
      ];
    }
    if (PEM_KEY.test(text) || isJwkKey(text)) {
      return [
        `${quote(path)} holds a private key.`,
        "Take it out of the package. If it was ever pushed, treat the key as stolen and make a new one.",
      ];
    }
    carried = text.slice(-OVERLAP);
  }
  return undefined;
}

import { isDeepStrictEqual } from "node:util";
import { applyEdits } from "../document/edits.js";
import { decodeText } from "../document/encoding.js";
import { overlay } from "../files/overlay.js";
import type { Reading, StagedPackage } from "../kinds/kind.js";
import { unlessRefused } from "../model/finding.js";
import { declaredFields } from "../model/policy.js";
import { writeOf, type Tree, type Write } from "../model/tree.js";
import type { Snapshot } from "./snapshot.js";

/** The files that mechanical repairs would change: loose forms made strict, and text saved as plain UTF-8. */
export async function planRepairs(
  { tree, configuration }: Snapshot,
  unpublished: readonly StagedPackage[],
): Promise<Write[]> {
  const declared = declaredFields(configuration.policies);
  const read = (from: Tree, staged: StagedPackage): Promise<Reading | undefined> =>
    unlessRefused([], async () => (await staged.kind.takeIn(from, staged)).read(declared));
  const writes: Write[] = [];
  for (const staged of unpublished) {
    const path = staged.kind.metadataFile(staged);
    const saved = await tree.read(path);
    const before = await read(tree, staged);
    const text = saved && (await unlessRefused([], () => decodeText(path, saved)));
    if (saved === undefined || text === undefined || before === undefined) continue;
    const edits = before.findings.flatMap((finding) => (finding.file === path ? (finding.edits ?? []) : []));
    const bytes = Buffer.from(applyEdits(text.replace(/^\ufeff+/, ""), edits));
    if (bytes.equals(saved)) continue;
    // A repair is kept only if the package still means exactly what it did.
    const after = await read(replacing(tree, path, bytes), staged);
    if (isDeepStrictEqual(after?.document?.value, before.document?.value)) writes.push(writeOf(path, bytes));
  }
  return writes;
}

function replacing(tree: Tree, path: string, bytes: Buffer): Tree {
  return {
    ...overlay(tree, [writeOf(path, bytes)]),
    list: (folder) => tree.list(folder),
    size: (other) => (other === path ? Promise.resolve(bytes.length) : tree.size(other)),
    peek: (other, maxBytes, use) => (other === path ? Promise.resolve(use(bytes)) : tree.peek(other, maxBytes, use)),
  };
}

import { isDeepStrictEqual } from "node:util";
import { applyEdits, compatibleEdits } from "../document/edits.js";
import { decodeText } from "../document/encoding.js";
import type { Reading, StagedPackage } from "../kinds/kind.js";
import { unlessBug } from "../model/bugs.js";
import { unlessRefused } from "../model/finding.js";
import { declaredFields } from "../model/policy.js";
import { overlay, writeOf, type Tree, type Write } from "../model/tree.js";
import type { Snapshot } from "./snapshot.js";

/** A repair that overlaps another waits for the next round, and one repair can uncover another. */
const MAX_ROUNDS = 5;

/** The files that mechanical repairs would change: loose forms made strict, and text saved as plain UTF-8. */
export async function planRepairs(
  { tree, configuration }: Snapshot,
  unpublished: readonly StagedPackage[],
): Promise<Write[]> {
  const declared = declaredFields(configuration.policies);
  const read = (from: Tree, staged: StagedPackage): Promise<Reading | undefined> =>
    // The check reports whatever keeps a package from being read.
    unlessBug([], { file: staged.path, doing: "repairing" }, async () =>
      (await staged.kind.hash(from, staged)).read(declared),
    );
  const writes: Write[] = [];
  for (const staged of unpublished) {
    const path = staged.kind.metadataFile(staged);
    const saved = await tree.read(path);
    const text = saved && (await unlessRefused([], () => decodeText(path, saved)));
    if (saved === undefined || text === undefined) continue;
    const readAs = (candidate: string): Promise<Reading | undefined> =>
      read(replacing(tree, path, Buffer.from(candidate)), staged);
    const bytes = Buffer.from(await repaired(path, text.replace(/^\ufeff+/, ""), readAs));
    if (!bytes.equals(saved) && (await read(tree, staged)) !== undefined) writes.push(writeOf(path, bytes));
  }
  return writes;
}

async function repaired(
  path: string,
  saved: string,
  read: (text: string) => Promise<Reading | undefined>,
): Promise<string> {
  let text = saved;
  let reading = await read(text);
  for (let round = 0; round < MAX_ROUNDS && reading !== undefined; round++) {
    const repairs = reading.findings.filter(({ file }) => file === path).map(({ edits = [] }) => edits);
    const next = applyEdits(text, compatibleEdits(repairs));
    if (next === text) break;
    // A repair is kept only if the package still means exactly what it did.
    const after = await read(next);
    if (!isDeepStrictEqual(after?.document?.value, reading.document?.value)) break;
    text = next;
    reading = after;
  }
  return text;
}

function replacing(tree: Tree, path: string, bytes: Buffer): Tree {
  return {
    ...overlay(tree, [writeOf(path, bytes)]),
    list: (folder) => tree.list(folder),
    size: (other) => (other === path ? Promise.resolve(bytes.length) : tree.size(other)),
    peek: (other, maxBytes, use) => (other === path ? Promise.resolve(use(bytes)) : tree.peek(other, maxBytes, use)),
  };
}

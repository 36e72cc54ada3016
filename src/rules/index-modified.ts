import { digest, sha256, type Fingerprint } from "../model/hash.js";
import { entryAt, isWithin, type Tree } from "../model/tree.js";
import { erasedBytes, erasedIds } from "../store/erasure.js";
import { INDEX, isInStore, revisionPath } from "../store/layout.js";
import { allReleases } from "../store/published.js";
import { inspectChain } from "../store/read-chain.js";
import { keptFiles, removedFiles } from "../store/stored-files.js";
import { count } from "../text/wording.js";
import type { RegistryRule, RuleContext } from "./rule.js";

export const indexModifiedRule: RegistryRule = {
  id: "index-modified",
  level: "error",
  fixed: true,
  checks:
    "Nothing but publishing changes `index/`. A change may delete the stored files of a removed release, put a stored file back as it was published, or give a revision the bytes that an erasure recorded for it.",
  why: "The index is the record that every change is judged against.",
  fix: "Take the change to `index/` out again.",
  on: {
    async *registry(_, context) {
      const { proposal } = context;
      // A registry's first index may come by pull request, as after an import.
      if (!proposal?.baseHasIndex) return;
      // On Windows and macOS, Index/ is the same folder.
      const changed = proposal.paths.filter((path) => isWithin(path.toLowerCase(), INDEX));
      const [file, ...others] = await withoutRewrites(await withoutAllowed(changed, context), context);
      if (file === undefined) return;
      const what = others.length === 0 ? "This file" : `This file and ${count(others.length, "other")} under index/`;
      yield {
        file,
        message: `${what} changed, but only publishing may write to the index.`,
        hint: `Take these changes out; the index is updated for you after the merge. With git: \`git restore --source=${proposal.baseName} index\`, then commit.`,
      };
    },
  },
};

async function withoutAllowed(paths: readonly string[], context: RuleContext): Promise<readonly string[]> {
  if (!paths.some(isInStore)) return paths;
  const { tree, published, isRemoved } = context;
  const releases = await allReleases(published);
  const removed = removedFiles(releases, isRemoved);
  const kept = keptFiles(releases, isRemoved);
  const left: string[] = [];
  for (const path of paths) {
    const isDeleted = removed.has(path) && (await entryAt(tree, path)) === undefined;
    const recorded = kept.get(path)?.file;
    const isRestored = recorded !== undefined && (await hasBytes(tree, path, recorded));
    if (!isDeleted && !isRestored) left.push(path);
  }
  return left;
}

/** A revision may lag behind its erasure after a killed run, or in the old copy that an index branch left behind. */
async function withoutRewrites(paths: readonly string[], { tree, published }: RuleContext): Promise<readonly string[]> {
  if (!paths.some((path) => path.startsWith(`${INDEX}/rev-`))) return paths;
  const { chain, faults } = await inspectChain(published.source);
  if (faults.length > 0) return paths;
  const ids = erasedIds(chain.revisions);
  const rewritten = new Set<string>();
  for (const { content } of chain.revisions) {
    const path = revisionPath(content.revision);
    const bytes = erasedBytes(content, ids);
    if (bytes && (await hasBytes(tree, path, { size: bytes.length, sha256: sha256(bytes) }))) rewritten.add(path);
  }
  return paths.filter((path) => !rewritten.has(path));
}

async function hasBytes(tree: Tree, path: string, file: Fingerprint): Promise<boolean> {
  const isPlain = (await entryAt(tree, path))?.type === "file";
  return isPlain && (await tree.size(path)) === file.size && (await digest(() => tree.stream(path))) === file.sha256;
}

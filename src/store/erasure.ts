/**
 * Erasure is the one way in which a revision file changes. The revision that records it names the SHA-256 of each file
 * before and after, and the chain goes on naming every revision by its first hash.
 */
import type { Finding } from "../model/finding.js";
import type { Revision } from "../model/generated/revision.js";
import { sha256 } from "../model/hash.js";
import { releaseId, type ReleaseId } from "../model/release.js";
import { undescribed } from "../model/removal.js";
import { writeOf, type Write } from "../model/tree.js";
import type { RevisionFile } from "./chain.js";
import { integrityFault, revisionBytes } from "./index-file.js";
import { revisionPath } from "./layout.js";

type Revisions = readonly Pick<RevisionFile, "content">[];

/** The ids of the releases that these revisions erase. */
export function erasedIds(revisions: Revisions): Set<string> {
  return new Set(revisions.flatMap(({ content }) => content.changes.erasures ?? []).map(releaseId));
}

/**
 * The file of a revision once these releases are erased; nothing if it describes none of them. Erasing in several steps
 * gives the same bytes as in one. Registries have recorded hashes of the result, so it must never change.
 */
export function erasedBytes(content: Revision, ids: ReadonlySet<string>): Buffer | undefined {
  if (ids.size === 0 || !describesAny(content, ids)) return undefined;
  const erase = <T extends ReleaseId>(entries: readonly T[], blank: (entry: T) => T): T[] =>
    entries.map((entry) => (ids.has(releaseId(entry)) ? blank(entry) : entry));
  const { releases, moves, corrections } = content.changes;
  const changes = {
    ...content.changes,
    releases: erase(releases, undescribed),
    moves: moves && erase(moves, ({ name, version }) => ({ name, version, files: [] })),
    corrections:
      corrections && erase(corrections, ({ name, version }) => ({ name, version, reason: null, fields: {} })),
  };
  return revisionBytes({ ...content, changes });
}

function describesAny({ changes }: Revision, ids: ReadonlySet<string>): boolean {
  const { releases, moves = [], corrections = [] } = changes;
  return [...releases, ...moves, ...corrections].some((entry) => ids.has(releaseId(entry)));
}

/** The revision files that still hold something of these releases, each with what must replace it. */
export function dueRewrites(
  revisions: readonly RevisionFile[],
  ids: ReadonlySet<string> = erasedIds(revisions),
): (Write & { readonly revision: number; readonly to: string })[] {
  return revisions.flatMap(({ content, storedSha256 }) => {
    const bytes = erasedBytes(content, ids);
    if (bytes === undefined || sha256(bytes) === storedSha256) return [];
    return { ...writeOf(revisionPath(content.revision), bytes), revision: content.revision, to: sha256(bytes) };
  });
}

/** For each rewritten revision, every SHA-256 that its file has had, oldest first. */
export function recordedHashes(revisions: Revisions): Map<number, string[]> {
  const hashes = new Map<number, string[]>();
  for (const { revision, from, to } of revisions.flatMap(({ content }) => content.changes.rewrites ?? [])) {
    const earlier = hashes.get(revision) ?? [from];
    if (earlier.at(-1) === from) hashes.set(revision, [...earlier, to]);
  }
  return hashes;
}

/**
 * Finds the erasures and rewrites that publishing cannot have made. A file that is recorded as rewritten and still has
 * earlier bytes is no fault of the chain: a run was killed, and the next one finishes it.
 */
export function* rewriteFaults(revisions: readonly RevisionFile[]): Generator<Finding> {
  const hashes = recordedHashes(revisions);
  const removed = new Set<string>();
  for (const file of revisions) {
    const { revision: number, changes } = file.content;
    const path = revisionPath(number);
    const ids = erasedIds([file]);
    for (const removal of changes.removals ?? []) removed.add(releaseId(removal));
    for (const id of ids) {
      if (!removed.has(id)) yield integrityFault(path, `${path} erases ${id}, which was not removed.`);
    }
    for (const { revision, from, to } of changes.rewrites ?? []) {
      const target = revisions.find(({ content }) => content.revision === revision)?.content;
      const known = hashes.get(revision) ?? [];
      const follows = known[known.indexOf(from) + 1] === to;
      if (target !== undefined && revision < number && follows && describesAny(target, ids)) continue;
      yield integrityFault(
        path,
        `${path} records a rewrite of revision ${revision} that none of its erasures calls for.`,
      );
    }
  }
  const ids = erasedIds(revisions);
  for (const { content, storedSha256 } of revisions) {
    const path = revisionPath(content.revision);
    const known = hashes.get(content.revision) ?? [storedSha256];
    const erased = erasedBytes(content, ids);
    if (known.includes(storedSha256) && known.at(-1) === (erased ? sha256(erased) : storedSha256)) continue;
    yield integrityFault(path, `${path} was altered: it is not what the recorded erasures make of it.`);
  }
}

/** Whether what a sound chain records of a revision is exactly what its erasures make of this earlier file of it. */
export function isErasureOf({ content, storedSha256 }: Omit<RevisionFile, "sha256">, revisions: Revisions): boolean {
  const erased = erasedBytes(content, erasedIds(revisions));
  const known = erased && recordedHashes(revisions).get(content.revision);
  return erased !== undefined && known?.includes(storedSha256) === true && known.at(-1) === sha256(erased);
}

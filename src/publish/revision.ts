import type { Revision } from "../model/generated/revision.js";
import { sha256, verified } from "../model/hash.js";
import type { Candidate, Release } from "../model/release.js";
import { writeOf, type Write } from "../model/tree.js";
import { byVersionDescending } from "../model/version.js";
import { compareText } from "../model/wording.js";
import { headOf } from "../store/derive.js";
import { jsonRecord } from "../store/index-file.js";
import { FORMAT, INDEX, placeInStore, revisionPath, storedPath } from "../store/layout.js";
import type { Ledger, RevisionFile } from "../store/ledger.js";

/** When, and from which commit, something is published. */
export interface Stamp {
  readonly time: string;
  readonly commit: string | null;
}

/** A release to add. It is published now unless it brings its own date. */
export type Addition = Candidate & { readonly publishedAt?: string };

export interface NewRevision extends RevisionFile {
  readonly bytes: Buffer;
  /** The files that it adds to the store. */
  readonly stored: readonly Write[];
}

export type Withdrawals = Omit<Revision["changes"], "releases">;

/** The next revision; nothing if nothing would change. */
export function nextRevision(
  ledger: Ledger,
  additions: readonly Addition[],
  withdrawals: Withdrawals,
  stamp: Stamp,
): NewRevision | undefined {
  if (additions.length + withdrawals.yanks.length + withdrawals.deprecations.length === 0) return undefined;
  const head = headOf(ledger);
  const revision = head.revision + 1;
  const releases = additions
    .map(({ record: { name, version, kind, metadata, ...rest }, files, publishedAt = stamp.time }): Release => ({
      name,
      version,
      kind,
      revision,
      publishedAt,
      summary: metadata.Summary,
      files: files.map(({ content, ...file }) => ({ ...file, stored: placeInStore({ name, version, kind }, file) })),
      metadata,
      ...rest,
    }))
    .sort((a, b) => compareText(a.name, b.name) || byVersionDescending(b, a));
  const content: Revision = {
    format: FORMAT,
    revision,
    previous: head.sha256,
    createdAt: stamp.time,
    commit: stamp.commit,
    changes: { releases, ...withdrawals },
  };
  const bytes = Buffer.from(`${jsonRecord(content)}\n`);
  return { content, bytes, sha256: sha256(bytes), stored: storeWrites(ledger, additions) };
}

/** The paths of all files that the revisions refer to. */
export function storedPaths(ledger: Ledger): Set<string> {
  return new Set(
    [...ledger.packages.values()].flatMap(({ releases }) => releases.flatMap(({ files }) => files.map(storedPath))),
  );
}

function storeWrites(ledger: Ledger, additions: readonly Addition[]): Write[] {
  const present = storedPaths(ledger);
  return additions.flatMap(({ path: staged, record, files }) =>
    files.flatMap((file) => {
      const path = `${INDEX}/${placeInStore(record, file)}`;
      if (present.has(path)) return [];
      present.add(path);
      const { content, size } = file;
      if (typeof content !== "function") return writeOf(path, content);
      // A streamed file is read a second time here, and may have changed since it was checked.
      return {
        path,
        size,
        content: () =>
          verified(content, file, `${staged}/${file.path}`, "It changed while it was being published. Run again."),
      };
    }),
  );
}

export function revisionWrite({ content, bytes }: NewRevision): Write {
  return writeOf(revisionPath(content.revision), bytes);
}

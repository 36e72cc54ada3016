import type { WholeSnapshot } from "../check/snapshot.js";
import { validateRevision, type Revision } from "../model/generated/revision.js";
import { sha256, verified } from "../model/hash.js";
import { releaseId, SCRIPT_KIND, type Candidate, type Release } from "../model/release.js";
import { removedBy } from "../model/removal.js";
import { writeOf, type Write } from "../model/tree.js";
import { byVersionDescending } from "../model/version.js";
import { releasesIn, type Chain, type RevisionFile } from "../store/chain.js";
import { headOf } from "../store/derive.js";
import { dueRewrites, erasedIds, recordedHashes } from "../store/erasure.js";
import { parseIndexFile, revisionBytes } from "../store/index-file.js";
import { FORMAT, INDEX, placeInStore, revisionPath } from "../store/layout.js";
import { keptFiles, type StoredFiles } from "../store/stored-files.js";
import { compareText } from "../text/wording.js";
import { chooseSigner, type Signing } from "./signing.js";
import { hasWithdrawals, type Withdrawals } from "./withdrawals.js";

/** When, and from which commit, something is published. */
export interface Stamp {
  readonly time: string;
  readonly commit: string | null;
}

/** A release to add. It is published now unless it brings its own date. */
export type Addition = Candidate & { readonly publishedAt?: string };

export interface NewRevision extends RevisionFile {
  /** Its stored files and signature, and last the revision file, which publishes them. */
  readonly writes: readonly Write[];
}

/** The next revision; nothing if nothing would change. */
export async function nextRevision(
  { chain, configuration }: WholeSnapshot,
  additions: readonly Addition[],
  withdrawals: Withdrawals,
  stamp: Stamp,
  signing: Signing,
): Promise<NewRevision | undefined> {
  if (additions.length === 0 && !hasWithdrawals(withdrawals)) return undefined;
  const signer = await chooseSigner(configuration.settings, signing);
  const head = headOf(chain);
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
    ...(signer && { signedBy: signer.id }),
    changes: { releases, ...withdrawals, rewrites: rewritesFor(chain, withdrawals) },
  };
  const bytes = revisionBytes(content);
  // A revision can never be mended, so one that a reader would refuse must not be written.
  parseIndexFile(
    "The new revision",
    bytes,
    validateRevision,
    "Nothing was published. This is a bug in accession; please report it.",
  );
  const signature = signer === undefined ? [] : [writeOf(revisionPath(revision, "jws"), await signer.sign(bytes))];
  // Only data is stored by hash, and so can be there already.
  const data = releasesIn(chain).filter(({ kind }) => kind !== SCRIPT_KIND);
  const kept = keptFiles(data, removedBy(configuration.settings));
  return {
    content,
    sha256: sha256(bytes),
    storedSha256: sha256(bytes),
    writes: [...storeWrites(kept, additions), ...signature, writeOf(revisionPath(revision), bytes)],
  };
}

/** Each starts from the hash that was last recorded, which a killed run may not have given the file yet. */
function rewritesFor({ revisions }: Chain, { erasures }: Withdrawals): Revision["changes"]["rewrites"] {
  if (erasures === undefined) return undefined;
  const recorded = recordedHashes(revisions);
  const ids = new Set([...erasedIds(revisions), ...erasures.map(releaseId)]);
  return revisions.flatMap((file) =>
    dueRewrites([file], ids).flatMap(({ revision, to }) => {
      const from = recorded.get(revision)?.at(-1) ?? file.sha256;
      return from === to ? [] : { revision, from, to };
    }),
  );
}

function storeWrites(kept: StoredFiles, additions: readonly Addition[]): Write[] {
  const present = new Set(kept.keys());
  return additions.flatMap(({ record, files }) =>
    files.flatMap((file) => {
      const path = `${INDEX}/${placeInStore(record, file)}`;
      if (present.has(path)) return [];
      present.add(path);
      const { content, size } = file;
      // The file is read a second time here, and may have changed since it was checked.
      return {
        path,
        size,
        sha256: file.sha256,
        content: () =>
          verified(
            content,
            file,
            `${file.path} of ${releaseId(record)}`,
            "It changed while it was being published. Run again.",
          ),
      };
    }),
  );
}

/** Checks that rest on the revisions themselves, not on the files derived from them. */
import { isDeepStrictEqual } from "node:util";
import type { Correction } from "../model/correction.js";
import { IntegrityError } from "../model/errors.js";
import type { Revision } from "../model/generated/revision.js";
import { releaseId, type ListedRelease } from "../model/release.js";
import { isErasureOf, recordedHashes } from "../store/erasure.js";
import { revisionPath } from "../store/layout.js";
import { signerOf } from "../store/signature.js";
import { LAGGING, type FetchedRevision, type IndexReader } from "./index-reader.js";

const NOT_FOLLOWING = "does not follow the revision before it";
const DISTRUST = "Do not use this copy of the registry, and tell its maintainers.";

/** How far a registry's history went: a revision, and the SHA-256 of its file. */
interface Checkpoint {
  readonly revision: number;
  readonly sha256: string | null;
}

type ReadRevision = (number: number) => Promise<FetchedRevision | undefined>;

interface Link extends FetchedRevision {
  /** Whether every file read so far is the one that the chain names, or a rewrite of it that is recorded by now. */
  readonly isSound: boolean;
}

/**
 * The revisions from `first` on, until `last` or until there are no more. A file that is not the one that the next
 * revision or the lockfile names must be explained by a later erasure, so the reading goes on until it is.
 */
async function* chainFrom(
  index: IndexReader,
  first: number,
  last = Infinity,
  read: ReadRevision = (number) => index.revision(number),
  seen?: Checkpoint,
): AsyncGenerator<Link> {
  const rewritten = (number: number, problem: string): IntegrityError =>
    new IntegrityError(
      `${index.location.address(revisionPath(number))} ${problem}: the history was rewritten.`,
      DISTRUST,
    );
  const erasing: FetchedRevision[] = [];
  let doubts: { file: FetchedRevision; named: string | null; error: IntegrityError }[] = [];
  let previous: FetchedRevision | undefined;
  for (let number = first; number <= last || doubts.length > 0; number++) {
    const file = await read(number);
    if (file === undefined) break;
    const { content, storedSha256 } = file;
    if (content.revision !== number) throw rewritten(number, NOT_FOLLOWING);
    if (previous !== undefined && content.previous !== previous.storedSha256) {
      doubts.push({ file: previous, named: content.previous, error: rewritten(number, NOT_FOLLOWING) });
    }
    if (number === seen?.revision && storedSha256 !== seen.sha256) {
      doubts.push({ file, named: seen.sha256, error: rewritten(number, "is not the revision that the lockfile saw") });
    }
    if (content.changes.erasures !== undefined) erasing.push(file);
    doubts = doubts.filter((doubt) => {
      const known = recordedHashes(erasing).get(doubt.file.content.revision) ?? [];
      return !known.includes(doubt.named ?? "") || !isErasureOf(doubt.file, erasing);
    });
    yield { ...file, isSound: doubts.length === 0 };
    previous = file;
  }
  if (doubts[0] !== undefined) throw doubts[0].error;
}

/** Refuses a release unless a trusted key signed its revision, or a later one, whose hash chain covers it. */
export function requireSignature(
  index: IndexReader,
  { yanked, moved, ...release }: ListedRelease,
  trusted: readonly string[],
): Promise<void> {
  const isIn = ({ changes }: Revision): boolean =>
    changes.releases.some((recorded) => isDeepStrictEqual(recorded, release));
  return requireSigned(index, { subject: releaseId(release), revision: release.revision, isIn }, trusted);
}

/** The same for the correction of a release of the package `name`. */
export function requireSignedCorrection(
  index: IndexReader,
  name: string,
  { revision, correctedAt, ...correction }: Correction,
  trusted: readonly string[],
): Promise<void> {
  const isIn = ({ createdAt, changes: { corrections = [] } }: Revision): boolean =>
    createdAt === correctedAt && corrections.some((recorded) => isDeepStrictEqual(recorded, { ...correction, name }));
  const subject = `${releaseId({ name, version: correction.version })}'s correction`;
  return requireSigned(index, { subject, revision, isIn }, trusted);
}

/** What a package's record says that a revision holds. */
interface Claim {
  readonly subject: string;
  readonly revision: number;
  readonly isIn: (content: Revision) => boolean;
}

async function requireSigned(
  index: IndexReader,
  { subject, revision, isIn }: Claim,
  trusted: readonly string[],
): Promise<void> {
  for await (const { content, bytes, isSound } of chainFrom(index, revision)) {
    if (content.revision === revision && !isIn(content)) {
      throw new IntegrityError(
        `${index.location.base} describes ${subject} otherwise than its revision ${revision} does.`,
        DISTRUST,
      );
    }
    if (!isSound || !trusted.includes(content.signedBy ?? "")) continue;
    const signature = await index.signature(content.revision);
    if (trusted.includes((await signerOf(bytes, signature ?? "")) ?? "")) return;
  }
  throw new IntegrityError(
    `${subject} at ${index.location.base} is not signed by the key that was given.`,
    "If the maintainers changed their key, get the new one from them. Otherwise do not use this copy.",
  );
}

/** Throws unless the history continues from `seen` to revision `atLeast` or beyond. Returns its newest checkpoint. */
export async function verifyHistory(
  index: IndexReader,
  seen: Checkpoint | undefined,
  atLeast: number,
): Promise<Checkpoint> {
  const head = await index.head();
  const newest = Math.max(head.revision, atLeast);
  try {
    // The head's hash covers every revision before it, so where the cached ones lead to it, they are the registry's.
    const reached = await verifyChain(index, seen, newest, (number) => index.cachedRevision(number), atLeast);
    if (reached.revision !== head.revision || reached.sha256 === head.sha256) return reached;
  } catch (error) {
    if (!(error instanceof IntegrityError)) throw error;
  }
  return verifyChain(index, seen, newest, (number) => index.revision(number), atLeast);
}

async function verifyChain(
  index: IndexReader,
  seen: Checkpoint | undefined,
  newest: number,
  read: ReadRevision,
  atLeast: number,
): Promise<Checkpoint> {
  // Files of different ages can be served side by side, so the head may be behind what else was read.
  const last = Math.max(newest, seen?.revision ?? 0);
  const first = seen === undefined || seen.revision === 0 ? Math.max(atLeast, last - 1, 1) : seen.revision;
  let reached: Checkpoint = { revision: 0, sha256: null };
  for await (const { content, storedSha256 } of chainFrom(index, first, last, read, seen)) {
    reached = { revision: content.revision, sha256: storedSha256 };
  }
  if (seen !== undefined && reached.revision < seen.revision) {
    throw new IntegrityError(
      `${index.location.base} has no revision ${seen.revision}, which the lockfile saw: its history was rewritten, or this copy is out of date.`,
      LAGGING,
    );
  }
  if (reached.revision < atLeast) throw index.missing(revisionPath(atLeast));
  return reached;
}

import { IntegrityError, UsageError } from "../model/errors.js";
import type { Finding } from "../model/finding.js";
import { validateCatalog } from "../model/generated/catalog.js";
import { validateHead } from "../model/generated/head.js";
import { validateRevision } from "../model/generated/revision.js";
import { sha256 } from "../model/hash.js";
import { releaseId } from "../model/release.js";
import type { FileSource, Tree } from "../model/tree.js";
import { quote } from "../text/wording.js";
import { EMPTY_CHAIN, extend, type Chain, type RevisionFile } from "./chain.js";
import { recordedHashes, rewriteFaults } from "./erasure.js";
import { integrityFault, parseIndexFile, readDerived, RESTORE } from "./index-file.js";
import { CATALOG, HEAD, INDEX, revisionNumber, revisionPath } from "./layout.js";

/** A website cannot list its files. */
export type IndexSource = FileSource & Partial<Pick<Tree, "list">>;

/** The numbers of the revision files that are there, ascending. */
export async function listRevisions(source: IndexSource): Promise<number[]> {
  const entries = (await source.list?.(INDEX)) ?? [];
  return entries.flatMap(({ name }) => revisionNumber(name) ?? []).sort((a, b) => a - b);
}

/** Reads every revision that can be read, and names each break in the chain. */
export async function inspectChain(source: IndexSource): Promise<{ chain: Chain; faults: Finding[] }> {
  const faults: Finding[] = [];
  const fault = (file: string, message: string, hint?: string): void => {
    faults.push(integrityFault(file, message, hint));
  };
  // Derived files are written after a revision, so they may lag behind the chain but can never be ahead of it.
  const head = await readDerived(source, HEAD, validateHead);
  const derivedRevision = (head ?? (await readDerived(source, CATALOG, validateCatalog)))?.revision ?? 0;
  const listed = await listRevisions(source);
  await source.preload?.(INDEX, 1);
  const read = new Map<number, RevisionFile>();
  const added = new Set<string>();

  for (let number: number | undefined = 1; number !== undefined;) {
    const file = revisionPath(number);
    const bytes = await source.read(file);
    if (bytes === undefined) {
      const gap: number = number;
      number = listed.find((later) => later > gap);
      if (number !== undefined || gap <= derivedRevision) {
        const reached = Math.max(derivedRevision, listed.at(-1) ?? 0);
        fault(file, `${file} is missing, though the index reached revision ${reached}.`);
      }
      continue;
    }
    const hash = sha256(bytes);
    try {
      const content = parseIndexFile(file, bytes, validateRevision, RESTORE);
      if (content.revision !== number) fault(file, `${file} calls itself revision ${content.revision}.`);
      for (const id of content.changes.releases.map(releaseId)) {
        if (added.has(id)) fault(file, `${file} publishes ${id} a second time.`);
        added.add(id);
      }
      read.set(number, { content, sha256: hash, storedSha256: hash });
    } catch (error) {
      if (!(error instanceof IntegrityError)) throw error;
      fault(file, error.message);
    }
    number++;
  }

  const rewritten = recordedHashes([...read.values()]);
  for (const [number, found] of read) {
    const hash = rewritten.get(number)?.[0] ?? found.sha256;
    read.set(number, { ...found, sha256: hash });
    // The hash of the file before this one is unknown after a gap.
    const previous = number === 1 ? null : read.get(number - 1)?.sha256;
    if (previous !== undefined && found.content.previous !== previous) {
      const altered = revisionPath(Math.max(number - 1, 1));
      fault(
        altered,
        `${altered} was altered: revision ${number} follows the SHA-256 ${found.content.previous ?? "null"}, but found ${previous ?? "nothing"} before it.`,
      );
    }
    if (number === head?.revision && hash !== head.sha256 && (listed.at(-1) ?? number) === number) {
      const file = revisionPath(number);
      const hint = `${RESTORE} If it is ${HEAD} that was damaged, delete that and run \`accession publish\`.`;
      fault(
        file,
        `${file} was altered: it has the SHA-256 ${hash}, but ${HEAD} recorded ${head.sha256 ?? "none"}.`,
        hint,
      );
    }
  }
  const revisions = [...read.values()];
  if (faults.length === 0) faults.push(...rewriteFaults(revisions));
  return { chain: extend(EMPTY_CHAIN, revisions), faults };
}

/** Reads the index from its revisions, and refuses a broken chain. */
export async function readChain(source: IndexSource): Promise<Chain> {
  const { chain, faults } = await inspectChain(source);
  const [fault] = faults;
  if (fault !== undefined) {
    throw new IntegrityError(fault.message, `${fault.hint} \`accession verify\` lists every fault.`);
  }
  return chain;
}

/** A reader may ignore a kind of change that it does not know. Whatever derives files must not, or it would undo that change. */
export function refuseUnknownChanges({ revisions }: Chain): void {
  const known = Object.keys(validateRevision.schema.properties?.changes?.properties ?? {});
  for (const { content } of revisions) {
    const unknown = Object.keys(content.changes).find((kind) => !known.includes(kind));
    if (unknown === undefined) continue;
    throw new UsageError(
      `${revisionPath(content.revision)} records ${quote(unknown)}, a kind of change that this version of accession does not know and would undo. Nothing was written.`,
      "Update accession, or the version of the Action in the workflow.",
    );
  }
}

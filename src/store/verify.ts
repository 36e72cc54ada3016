import type { Progress } from "../model/environment.js";
import { IntegrityError } from "../model/errors.js";
import type { Finding } from "../model/finding.js";
import { validateScriptIndex } from "../model/generated/script-index.js";
import { sha256 } from "../model/hash.js";
import { releaseId } from "../model/release.js";
import type { IsRemoved } from "../model/removal.js";
import { bytesOf } from "../model/tree.js";
import { releasesIn, type Chain } from "./chain.js";
import { derivedFiles, strayFiles } from "./derive.js";
import { dueRewrites } from "./erasure.js";
import { integrityFault, readDerived, REBUILD } from "./index-file.js";
import { ATTRIBUTES, PREVIEW_INDEX, revisionPath } from "./layout.js";
import { inspectChain, type IndexSource } from "./read-chain.js";
import { signerOf } from "./signature.js";
import { keptFiles, removedFiles } from "./stored-files.js";

interface VerifyOptions {
  /** Key ids. With any, one of them must have signed the newest revision, whose hash chain covers all earlier ones. */
  readonly trusted?: readonly string[];
  /** Picks the releases whose files may be absent. By default, those that a revision removed. */
  readonly isRemoved?: IsRemoved;
  readonly progress?: Progress;
}

interface Verification {
  readonly chain: Chain;
  readonly findings: Finding[];
}

/** Checks the chain, the signatures, every stored file and every derived file, and names each fault. */
export async function verifyIndex(source: IndexSource, options: VerifyOptions = {}): Promise<Verification> {
  const { chain, faults } = await inspectChain(source);
  const permanent = await verifyPermanent(source, chain, options);
  // A rebuild from a broken chain would differ everywhere, and hide the cause among its effects.
  const derived = faults.length === 0 ? await verifyDerived(source, chain, options.progress) : [];
  return { chain, findings: [...faults, ...permanent, ...derived] };
}

/** Checks what can never be rebuilt: signatures and stored files. */
export async function verifyPermanent(
  source: IndexSource,
  chain: Chain,
  { trusted = [], isRemoved, progress }: VerifyOptions = {},
): Promise<Finding[]> {
  const findings = await verifySignatures(source, chain, trusted);
  const files = [...keptFiles(releasesIn(chain), isRemoved)];
  for (const [at, [path, { file, release }]] of files.entries()) {
    progress?.("Verifying stored files", at, files.length);
    const what = `${file.path} of ${releaseId(release)}`;
    try {
      const bytes = await source.read(path);
      if (bytes === undefined) findings.push(integrityFault(path, `${what} is missing.`));
      else if (sha256(bytes) !== file.sha256) {
        findings.push(
          integrityFault(path, `${what} has the SHA-256 ${sha256(bytes)}, but was published with ${file.sha256}.`),
        );
      }
    } catch (error) {
      if (!(error instanceof IntegrityError)) throw error;
      findings.push(integrityFault(path, error.message));
    }
  }
  return findings;
}

async function verifySignatures(
  source: IndexSource,
  { revisions }: Chain,
  trusted: readonly string[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const { content, sha256: hash, storedSha256 } of revisions) {
    const { revision, signedBy } = content;
    const path = revisionPath(revision, "jws");
    const mustBeTrusted = trusted.length > 0 && content === revisions.at(-1)?.content;
    if (signedBy === undefined && !mustBeTrusted) continue;
    const signature = await source.read(path);
    // It signs bytes that an erasure has replaced. The revision that records the erasure vouches for the new ones.
    if (signature !== undefined && storedSha256 !== hash) continue;
    const bytes = await source.read(revisionPath(revision));
    const signer =
      signature && bytes && sha256(bytes) === hash ? await signerOf(bytes, signature.toString()) : undefined;
    if (signedBy === undefined && signature === undefined) {
      const message = `The signature is missing: revision ${revision}, the newest, was published unsigned.`;
      const hint =
        "If signing was only just set up, it starts with the next revision. Otherwise do not trust this copy.";
      findings.push(integrityFault(path, message, hint));
    } else if (signer === undefined || signer !== (signedBy ?? signer)) {
      const problem = signature === undefined ? "missing" : "not valid for that revision and its key";
      findings.push(integrityFault(path, `The signature of revision ${revision} is ${problem}.`));
    } else if (mustBeTrusted && !trusted.includes(signer)) {
      const message = `Revision ${revision}, the newest, is signed by the foreign key ${signer}.`;
      const hint = "If the maintainers changed their key, get the new one from them. Otherwise do not trust this copy.";
      findings.push(integrityFault(path, message, hint));
    }
  }
  return findings;
}

async function verifyDerived(source: IndexSource, chain: Chain, progress?: Progress): Promise<Finding[]> {
  const findings: Finding[] = [];
  const isSite = source.list === undefined;
  const hint = isSite ? `A website can lag ten minutes behind a deployment, so try again first. ${REBUILD}` : REBUILD;
  let done = 0;
  for (const { path, content } of derivedFiles(chain)) {
    progress?.("Verifying derived files", done++, chain.packages.size + 4);
    // A site, served or in a folder, has no dot files in its index.
    if (path === ATTRIBUTES && (isSite || (await source.read("openapi.json")) !== undefined)) continue;
    const found = await source.read(path);
    if (found?.equals(await bytesOf(content))) continue;
    const problem = found === undefined ? "is missing" : "differs from a rebuild from the revisions";
    findings.push(integrityFault(path, `This derived file ${problem}.`, hint));
  }
  for (const path of await strayFiles(source, chain)) {
    findings.push(integrityFault(path, "No revision published this package.", hint));
  }
  const redeploy = "Deploy the site again, and allow ten minutes.";
  for (const { path } of dueRewrites(chain.revisions)) {
    const remedy = isSite ? redeploy : "Run `accession publish`, which rewrites it.";
    findings.push(integrityFault(path, "This revision still describes a release that was erased.", remedy));
  }
  for (const [path, { release }] of removedFiles(releasesIn(chain))) {
    if ((await source.read(path)) === undefined) continue;
    const remedy = isSite ? redeploy : "Run `accession publish`, which deletes it.";
    findings.push(
      integrityFault(path, `${releaseId(release)} was removed, but this file of it is still there.`, remedy),
    );
  }
  if ((await readDerived(source, PREVIEW_INDEX, validateScriptIndex)) === undefined) {
    findings.push(integrityFault(PREVIEW_INDEX, "The list of previews is missing or damaged.", hint));
  }
  return findings;
}

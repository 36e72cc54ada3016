import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ResolvedRelease, ResolveOptions } from "../client/api.js";
import { NoRegistryError } from "../client/index-reader.js";
import { verifyHistory } from "../client/provenance.js";
import type { RegistryClient } from "../client/registry.js";
import { NotFoundError, RemovedError } from "../client/resolution.js";
import { readJson } from "../document/json-document.js";
import { validated } from "../document/violations.js";
import { FolderTree } from "../files/folder-tree.js";
import { replaceFile } from "../files/write-file.js";
import { UnreachableError } from "../http/request.js";
import { ConfigurationError, IntegrityError, UsageError } from "../model/errors.js";
import { finding, unlessRefused, type Finding } from "../model/finding.js";
import { validateLockfile, type Lockfile } from "../model/generated/lockfile.js";
import { isRecord } from "../model/json-schema.js";
import { releaseId, type Release } from "../model/release.js";
import type { Request } from "./list.js";

export const LOCKFILE = ".arc/accession.lock";
const FORMAT = 1;

type Locked = Lockfile["packages"][number];

export interface LockOptions extends ResolveOptions {
  /** Resolves afresh, even where the lockfile has an answer. */
  readonly update?: boolean;
}

export interface Selection {
  readonly request: Request;
  readonly release: ResolvedRelease;
}

export async function readLockfile(arc: string): Promise<Lockfile | undefined> {
  const bytes = await new FolderTree(arc).read(LOCKFILE);
  if (bytes === undefined) return undefined;
  const findings: Finding[] = [];
  const document = await unlessRefused(findings, () => readJson(LOCKFILE, bytes));
  const format = isRecord(document?.value) ? document.value.format : undefined;
  if (typeof format === "number" && format > FORMAT) {
    throw new UsageError(
      `${LOCKFILE} has format ${format}, and this version of accession knows format ${FORMAT}.`,
      "Update accession.",
    );
  }
  const lock = document && validated(document, validateLockfile, findings);
  if (lock === undefined) throw new ConfigurationError(findings);
  return lock;
}

export function writeLockfile(arc: string, lock: Lockfile): Promise<void> {
  return replaceFile(join(arc, LOCKFILE), Buffer.from(`${JSON.stringify(lock, null, 2)}\n`));
}

const hashesOf = ({ files, remoteFiles = [] }: Release): Locked["files"] =>
  Object.fromEntries([...files, ...remoteFiles].map(({ path, sha256 }) => [path, sha256]));

/** Resolves requests. A locked version is kept, and its hashes must match those in the lockfile. */
export async function select(
  registry: RegistryClient,
  requests: readonly Request[],
  lock: Lockfile | undefined,
  options: LockOptions,
): Promise<Selection[]> {
  const selections: Selection[] = [];
  const unresolved: Finding[] = [];
  for (const request of requests) {
    const locked = lock?.packages.find(({ name }) => name === request.name);
    try {
      selections.push({ request, release: await selectOne(registry, request, locked, options) });
    } catch (error) {
      if (!(error instanceof NotFoundError) || request.entry === undefined) throw error;
      unresolved.push(finding("configuration", request.entry.locate(["name"]), error.message, error.hint));
    }
  }
  if (unresolved.length > 0) throw new ConfigurationError(unresolved);
  return selections;
}

async function selectOne(
  registry: RegistryClient,
  { name, range }: Request,
  locked: Locked | undefined,
  options: LockOptions,
): Promise<ResolvedRelease> {
  const afresh = options.update === true || options.preview === true || options.at !== undefined;
  const isLocked = locked?.requested === range && !afresh;
  const release = await (isLocked ? lockedRelease(registry, locked) : registry.resolve(name, range, options));
  if (release.version !== locked?.version) return release;
  if (isDeepStrictEqual(Object.entries(hashesOf(release)).sort(), Object.entries(locked.files).sort())) return release;
  throw new IntegrityError(
    `${releaseId(release)} at ${registry.base} has other bytes than the SHA-256 in ${LOCKFILE}.`,
    "A published version never changes. Check that this is the right registry, and tell its maintainers.",
  );
}

async function lockedRelease(registry: RegistryClient, { name, version, revision }: Locked): Promise<ResolvedRelease> {
  try {
    return await registry.resolve(name, version);
  } catch (error) {
    if (!(error instanceof NotFoundError) || error instanceof RemovedError) throw error;
    // A CDN's copy of the package's file can be older than the lockfile. The revision itself never changes.
    const recorded = (await registry.index.revision(revision))?.content.changes.releases.find(
      (release) => release.name === name && release.version === version,
    );
    if (recorded === undefined) {
      throw new IntegrityError(
        `${registry.base} no longer has ${name}@${version}, which ${LOCKFILE} saw: its history was rewritten.`,
        "Check that this is the right registry, and tell its maintainers.",
      );
    }
    await registry.verifySignature({ ...recorded, yanked: null });
    return { ...recorded, yanked: null, deprecated: null };
  }
}

/** The lockfile for these selections. Refuses a history that does not continue the earlier lockfile's. */
export async function relock(
  registry: RegistryClient,
  selections: readonly Selection[],
  earlier: Lockfile | undefined,
  { update = false }: LockOptions = {},
): Promise<Lockfile> {
  const packages = selections
    .filter(({ release }) => release.revision > 0)
    .map(({ request, release }) => ({
      name: release.name,
      requested: request.range,
      version: release.version,
      revision: release.revision,
      files: hashesOf(release),
    }));
  const needed = Math.max(0, ...packages.map(({ revision }) => revision));
  const hasSamePackages = earlier !== undefined && JSON.stringify(earlier.packages) === JSON.stringify(packages);
  try {
    const checkpoint = await verifyHistory(registry.index, earlier, needed);
    // An install that changes nothing must not leave a changed file in the user's ARC.
    const isUnchanged = hasSamePackages && (!update || earlier.registry === registry.base);
    return isUnchanged ? earlier : { format: FORMAT, registry: registry.base, ...checkpoint, packages };
  } catch (error) {
    // The lockfile's hashes verify the files, even when the registry's history cannot be fetched.
    if (!hasSamePackages || !(error instanceof UnreachableError || error instanceof NoRegistryError)) throw error;
    registry.index.warnUsingCache(`${error.message} Going by ${LOCKFILE}, without checking the registry's history.`);
    return earlier;
  }
}

/** How a lockfile differs from the one that it replaces, a phrase for each difference. */
export function lockChanges(before: Lockfile | undefined, after: Lockfile): string[] {
  const earlier = new Map(before?.packages.map((locked) => [locked.name, locked]));
  const changes = after.packages.flatMap((locked) => {
    const { name, version, requested } = locked;
    const was = earlier.get(name);
    if (was === undefined) return `added ${releaseId(locked)}`;
    if (was.version !== version) return `${name} ${was.version} -> ${version}`;
    return was.requested === requested ? [] : `${name} stays at ${version}, now asked for as ${requested}`;
  });
  const kept = new Set(after.packages.map(({ name }) => name));
  for (const locked of earlier.values()) if (!kept.has(locked.name)) changes.push(`dropped ${releaseId(locked)}`);
  if (before?.registry !== after.registry) changes.push(`the registry is ${after.registry ?? "not named"}`);
  return changes.length > 0 ? changes : ["the packages are in another order"];
}

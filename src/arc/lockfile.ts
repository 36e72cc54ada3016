import { realpathSync } from "node:fs";
import { isAbsolute, join, resolve } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { ResolvedRelease, ResolveOptions } from "../client/api.js";
import { NoRegistryError } from "../client/index-reader.js";
import { verifyHistory } from "../client/provenance.js";
import type { RegistryClient } from "../client/registry.js";
import { NotFoundError, RemovedError } from "../client/resolution.js";
import { readJson } from "../document/json-document.js";
import { validated } from "../document/violations.js";
import { FolderTree } from "../files/folder-tree.js";
import { relativePath } from "../files/given-file.js";
import { replaceFile } from "../files/write-file.js";
import { UnreachableError } from "../http/request.js";
import { ConfigurationError, IntegrityError, UsageError } from "../model/errors.js";
import { finding, unlessRefused, type Finding } from "../model/finding.js";
import { validateLockfile, type Lockfile } from "../model/generated/lockfile.js";
import { isRecord } from "../model/json-schema.js";
import { releaseId, type Release } from "../model/release.js";
import { isUrl } from "../text/links.js";
import type { Request } from "./list.js";
import { mergeConflictIn } from "./merge-conflict.js";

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

export interface StoredLock {
  /** None without a lockfile. For a merge conflict, each side that can be read, the newer first. */
  readonly sides: readonly Lockfile[];
  readonly conflict?: Finding;
}

export async function readStoredLock(arc: string): Promise<StoredLock> {
  const bytes = await new FolderTree(arc).read(LOCKFILE);
  if (bytes === undefined) return { sides: [] };
  const marked = mergeConflictIn(bytes.toString());
  if (marked === undefined) {
    const findings: Finding[] = [];
    const lock = await parseLockfile(bytes, findings);
    if (lock === undefined) throw new ConfigurationError(findings);
    return { sides: [lock] };
  }
  const sides = await Promise.all(marked.sides.map((side) => parseLockfile(Buffer.from(side), [])));
  return {
    sides: sides.filter((side) => side !== undefined).sort((a, b) => b.revision - a.revision),
    conflict: finding(
      "configuration",
      { file: LOCKFILE, line: marked.line },
      "The lockfile has a merge conflict: two people changed it, and git kept both changes.",
      "Run `accession install --update`, without a package's name, and commit the lockfile that it writes.",
    ),
  };
}

export async function readLockfile(arc: string): Promise<Lockfile | undefined> {
  const { sides, conflict } = await readStoredLock(arc);
  if (conflict !== undefined) throw new ConfigurationError([conflict]);
  return sides[0];
}

async function parseLockfile(bytes: Buffer, findings: Finding[]): Promise<Lockfile | undefined> {
  const document = await unlessRefused(findings, () => readJson(LOCKFILE, bytes));
  const format = isRecord(document?.value) ? document.value.format : undefined;
  if (typeof format === "number" && format > FORMAT) {
    throw new UsageError(
      `${LOCKFILE} has format ${format}, and this version of accession knows format ${FORMAT}.`,
      "Update accession.",
    );
  }
  return document && validated(document, validateLockfile, findings);
}

/** How a lockfile names a registry. A folder is relative to the ARC, so that the two can be moved together. */
function recordedAddress(arc: string, base: string): string {
  if (isUrl(base)) return base;
  const path = relativePath(realpathSync(arc), realpathSync(base));
  // On Windows there is no relative path to another drive.
  return isAbsolute(path) || path.startsWith("../") ? path : `./${path}`;
}

/** The URL or full path of the registry that a lockfile names. */
export function registryOf(arc: string, { registry }: Lockfile): string | undefined {
  if (registry === undefined || isUrl(registry) || registry.startsWith("file:")) return registry;
  return resolve(realpathSync(arc), registry);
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

interface RelockOptions {
  readonly arc: string;
  /** Records the registry, even if no package changes. */
  readonly update?: boolean;
  /** Where only some of the ARC's list was selected: all of it. The lockfile's other entries then stay as they are. */
  readonly list?: readonly Request[];
}

/** The lockfile for these selections. Refuses a history that does not continue the earlier lockfile's. */
export async function relock(
  registry: RegistryClient,
  selections: readonly Selection[],
  earlier: Lockfile | undefined,
  { arc, update = false, list }: RelockOptions,
): Promise<Lockfile> {
  const selected = selections
    .filter(({ release }) => release.revision > 0)
    .map(({ request, release }) => ({
      name: release.name,
      requested: request.range,
      version: release.version,
      revision: release.revision,
      files: hashesOf(release),
    }));
  const packages = list === undefined ? selected : inOrderOf(list, [...(earlier?.packages ?? []), ...selected]);
  const address = recordedAddress(arc, registry.base);
  const needed = Math.max(0, ...packages.map(({ revision }) => revision));
  const hasSamePackages = earlier !== undefined && JSON.stringify(earlier.packages) === JSON.stringify(packages);
  try {
    const checkpoint = await verifyHistory(registry.index, earlier, needed);
    // An install that changes nothing must not leave a changed file in the user's ARC.
    const isUnchanged = hasSamePackages && (!update || earlier.registry === address);
    return isUnchanged ? earlier : { format: FORMAT, registry: address, ...checkpoint, packages };
  } catch (error) {
    // The lockfile's hashes verify the files, even when the registry's history cannot be fetched.
    if (!hasSamePackages || !(error instanceof UnreachableError || error instanceof NoRegistryError)) throw error;
    registry.index.warnUsingCache(`${error.message} Going by ${LOCKFILE}, without checking the registry's history.`);
    return earlier;
  }
}

/** The last entry of each name, in the list's order. Those that it does not have come after. */
function inOrderOf(list: readonly Request[], entries: readonly Locked[]): Locked[] {
  const byName = new Map(entries.map((entry) => [entry.name, entry]));
  const names = new Set([...list, ...entries].map(({ name }) => name));
  return [...names].flatMap((name) => byName.get(name) ?? []);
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

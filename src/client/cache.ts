import { createReadStream, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import { inScratchFolderWithin } from "../files/scratch.js";
import { replaceFile } from "../files/write-file.js";
import { errorCode } from "../model/errors.js";
import { validateRelease } from "../model/generated/release.js";
import { digest, sha256, type Fingerprint } from "../model/hash.js";
import { firstOf, releaseId, splitId, type Release, type ReleaseId } from "../model/release.js";
import { isSystemFile } from "../model/name.js";
import { splitPath, walk, type Content } from "../model/tree.js";
import { readDerived } from "../store/index-file.js";
import { CATALOG, INDEX, PACKAGES, PREVIEW_INDEX, revisionNumber } from "../store/layout.js";
import { sizeOnDisk } from "./receive.js";
import { UnfinishedDownload } from "./unfinished.js";

/** What a registry's folder can hold: the address and releases, index files, or a policy. */
const REGISTRY_ENTRIES = new Set(["address", "releases", "unfinished", INDEX, "policy", "fetched-at"]);

/** Holds the number of the newest erasing revision that the cache has acted on. */
const LAST_ERASURE = `${INDEX}/last-erasure`;

interface CachedRelease {
  readonly registry: string;
  readonly release: Release;
}

interface UnfinishedRelease {
  readonly registry: string;
  readonly release: ReleaseId;
  readonly download: UnfinishedDownload;
}

/**
 * What was downloaded before. `blobs/` holds files by SHA-256, and each is hashed again before it is used.
 * `registries/<hash of the address>/` holds that address, the releases installed from it, and its index files as last seen.
 * Its `unfinished/<name>@<version>/` holds what has arrived of a release that is not installed yet.
 */
export class Cache {
  readonly #tree: FolderTree;

  constructor(readonly folder: string) {
    this.#tree = new FolderTree(folder);
  }

  /** A file's bytes, if they are cached and match their SHA-256. */
  async blob(file: Fingerprint): Promise<Content | undefined> {
    const path = join(this.folder, "blobs", file.sha256);
    const content = (): AsyncIterable<Uint8Array> => createReadStream(path);
    return existsSync(path) && (await digest(content)) === file.sha256 ? content : undefined;
  }

  saveBlob(file: Fingerprint, content: Content): Promise<void> {
    return this.#save(`blobs/${file.sha256}`, content);
  }

  indexFile(registry: string, path: string): Promise<Buffer | undefined> {
    return this.#tree.read(`${registryFolder(registry)}/${path}`);
  }

  saveIndexFile(registry: string, path: string, bytes: Buffer): Promise<void> {
    return this.#save(`${registryFolder(registry)}/${path}`, bytes);
  }

  /** A cache that cannot be written, as in a container with a read-only home, only means that nothing is kept. */
  async #save(path: string, content: Content): Promise<void> {
    try {
      await inScratchFolderWithin(this.folder, (scratch) =>
        replaceFile(join(this.folder, path), content, join(scratch, "0")),
      );
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
    }
  }

  async remember(registry: string, release: Release): Promise<void> {
    await this.saveIndexFile(registry, "address", Buffer.from(registry));
    await this.saveIndexFile(registry, `releases/${releaseId(release)}.json`, Buffer.from(JSON.stringify(release)));
  }

  /** The bytes that are kept of a release, of which perhaps only a part was installed. */
  sizeOf({ files }: Release): number {
    return files.reduce((sum, file) => sum + sizeOnDisk(join(this.folder, "blobs", file.sha256)), 0);
  }

  async unfinished(registry: string, release: ReleaseId): Promise<UnfinishedDownload> {
    await this.saveIndexFile(registry, "address", Buffer.from(registry));
    return new UnfinishedDownload(join(this.folder, registryFolder(registry), "unfinished", releaseId(release)));
  }

  async listUnfinished(): Promise<UnfinishedRelease[]> {
    const found: UnfinishedRelease[] = [];
    for (const path of await this.#ownRegistries()) {
      const registry = (await this.#tree.read(`${path}/address`))?.toString() ?? "";
      for (const { name: id } of await this.#tree.list(`${path}/unfinished`)) {
        const [name, version] = splitId(id);
        const download = new UnfinishedDownload(join(this.folder, path, "unfinished", id));
        if (download.size > 0) found.push({ registry, release: { name, version }, download });
      }
    }
    return found;
  }

  async list(): Promise<CachedRelease[]> {
    const cached: CachedRelease[] = [];
    for (const { name } of await this.#tree.list("registries")) {
      const registry = (await this.#tree.read(`registries/${name}/address`))?.toString() ?? "";
      for await (const path of walk(this.#tree, `registries/${name}/releases`)) {
        const release = await readDerived(this.#tree, path, validateRelease);
        if (release !== undefined) cached.push({ registry, release });
      }
    }
    return cached;
  }

  /** Deletes the records, previews and files of removed releases, except files that other releases need. */
  async forget(registry: string, tombstones: readonly Release[]): Promise<void> {
    if (tombstones.length === 0) return;
    const ids = new Set(tombstones.map(releaseId));
    for (const kept of await this.listUnfinished()) {
      if (kept.registry === registry && ids.has(releaseId(kept.release))) kept.download.remove();
    }
    const names = new Set(tombstones.flatMap((release) => [`${releaseId(release)}.json`, firstOf(release.files).path]));
    for await (const path of walk(this.#tree, registryFolder(registry))) {
      if (names.has(splitPath(path)[1])) this.#delete(path);
    }
    const needed = new Set((await this.list()).flatMap(({ release }) => release.files.map((file) => file.sha256)));
    for (const file of tombstones.flatMap(({ files }) => files)) {
      if (!needed.has(file.sha256)) this.#delete(`blobs/${file.sha256}`);
    }
  }

  /**
   * The first time that it hears of an erasure, deletes the index files that may hold the text and can be fetched again.
   * `refresh` must read a package's record anew: that is how the cache learns which releases are gone.
   * It says whether the record knows of this erasure. If one lags behind, all of this is done again next time.
   */
  async forgetErased(registry: string, erasure: number, refresh: (name: string) => Promise<boolean>): Promise<void> {
    if (Number((await this.indexFile(registry, LAST_ERASURE)) ?? 0) >= erasure) return;
    const folder = registryFolder(registry);
    for (const { name } of await this.#tree.list(`${folder}/${INDEX}`)) {
      const path = `${INDEX}/${name}`;
      if (revisionNumber(name) !== undefined || [CATALOG, PREVIEW_INDEX].includes(path)) {
        this.#delete(`${folder}/${path}`);
      }
    }
    const current: boolean[] = [];
    for (const { name } of await this.#tree.list(`${folder}/${PACKAGES}`)) {
      current.push(await refresh(name.replace(/\.json$/, "")));
    }
    if (current.every(Boolean)) await this.saveIndexFile(registry, LAST_ERASURE, Buffer.from(String(erasure)));
  }

  #delete(path: string): void {
    try {
      rmSync(join(this.folder, path), { force: true });
    } catch (error) {
      if (errorCode(error) === undefined) throw error;
    }
  }

  /** Deletes all cached index files, and with them the newest revision seen of each registry. */
  async forgetRegistries(): Promise<void> {
    for (const path of await this.#ownRegistries()) rmSync(join(this.folder, path), { recursive: true, force: true });
  }

  /** The folders that a cache wrote, known by their names and contents. The cache's folder may be anybody's. */
  async #ownRegistries(): Promise<string[]> {
    const own: string[] = [];
    for (const { name, type } of await this.#tree.list("registries")) {
      if (type !== "folder" || !/^[0-9a-f]{16}$/.test(name)) continue;
      const entries = await this.#tree.list(`registries/${name}`);
      const isOwn = entries.every((entry) => REGISTRY_ENTRIES.has(entry.name) || isSystemFile(entry.name));
      if (isOwn) own.push(`registries/${name}`);
    }
    return own;
  }

  /** Forgets the releases that `matches` picks, and the files that no other release needs. */
  async remove(matches: (release: Release) => boolean): Promise<CachedRelease[]> {
    const all = await this.list();
    // Other programs also keep files by their hash in a folder named `blobs`.
    if (all.length === 0 && (await this.#ownRegistries()).length === 0) return [];
    const removed = all.filter(({ release }) => matches(release));
    const needed = new Set(
      all.flatMap(({ release }) => (matches(release) ? [] : release.files.map((file) => file.sha256))),
    );
    for (const { registry, release } of removed) {
      rmSync(join(this.folder, registryFolder(registry), "releases", `${releaseId(release)}.json`), { force: true });
    }
    for (const { name, type } of await this.#tree.list("blobs")) {
      if (type === "file" && /^[0-9a-f]{64}$/.test(name) && !needed.has(name)) rmSync(join(this.folder, "blobs", name));
    }
    return removed;
  }
}

function registryFolder(registry: string): string {
  return `registries/${sha256(registry).slice(0, 16)}`;
}

import { IntegrityError, OutsideError, UsageError } from "../model/errors.js";
import { validateCatalog } from "../model/generated/catalog.js";
import { validateHead } from "../model/generated/head.js";
import { validatePackageRecord } from "../model/generated/package-record.js";
import { validateRevision } from "../model/generated/revision.js";
import { validateScriptIndex, type ScriptIndex } from "../model/generated/script-index.js";
import { sha256 } from "../model/hash.js";
import type { Validator } from "../model/json-schema.js";
import { nameFault } from "../model/name.js";
import type { CatalogRow, PackageRecord } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import type { RevisionFile } from "../store/chain.js";
import { parseIndexFile } from "../store/index-file.js";
import { CATALOG, HEAD, packagePath, PREVIEW_INDEX, revisionPath } from "../store/layout.js";
import type { Cache } from "./cache.js";
import type { Location } from "./location.js";
import { UnreachableError } from "./request.js";

export const LAGGING =
  "A website can take ten minutes to serve all of a new release, so try again. If this stays, run `accession verify` on the registry.";
const NOT_A_REGISTRY =
  "Check that the address is the registry's root, and that no sign-in page or proxy is in the way.";

/** Reads a registry's index files. While the registry cannot be reached, the copies in the cache stand in. */
export class IndexReader {
  #outage: UnreachableError | undefined;

  constructor(
    readonly location: Location,
    readonly cache: Cache | undefined,
    readonly warn: (message: string) => void,
  ) {}

  /** `parse` decides whether the bytes are good enough to be kept. */
  async read<T>(path: string, parse: (bytes: Buffer, origin: string) => T): Promise<T | undefined> {
    const { location, cache } = this;
    const saved = (): Promise<Buffer | undefined> | undefined => cache?.indexFile(location.base, path);
    let bytes = this.#outage === undefined ? undefined : await saved();
    if (bytes !== undefined) return parse(bytes, location.address(path));
    try {
      bytes = await location.read(path);
    } catch (error) {
      if (!(error instanceof UnreachableError) || (bytes = await saved()) === undefined) throw error;
      this.#outage = error;
      this.warn(`${error.message} Using the cache, which may not know the newest releases and yanks.`);
      return parse(bytes, location.address(path));
    }
    if (bytes === undefined) return undefined;
    const value = parse(bytes, location.address(path));
    await cache?.saveIndexFile(location.base, path, bytes);
    return value;
  }

  #json<T>(path: string, validate: Validator<T>): Promise<T | undefined> {
    return this.read(path, (bytes, origin) => parseIndexFile(origin, bytes, validate, NOT_A_REGISTRY));
  }

  async #required<T>(path: string, validate: Validator<T>): Promise<T> {
    const value = await this.#json(path, validate);
    if (value === undefined) {
      throw new UsageError(
        `There is no registry at ${this.location.base}: ${this.location.address(path)} was not found.`,
        NOT_A_REGISTRY,
      );
    }
    return value;
  }

  async catalog(): Promise<CatalogRow[]> {
    return (await this.#required(CATALOG, validateCatalog)).packages;
  }

  async newestRevision(): Promise<number> {
    return (await this.#required(HEAD, validateHead)).revision;
  }

  async previews(): Promise<ScriptIndex> {
    return (await this.#required(PREVIEW_INDEX, validateScriptIndex)).filter(({ Revision }) => Revision === 0);
  }

  async record(name: string): Promise<PackageRecord | undefined> {
    const record =
      nameFault(name) === undefined ? await this.#json(packagePath(name), validatePackageRecord) : undefined;
    // A folder on Windows or macOS answers to any case.
    if (record?.name !== name) return undefined;
    if (record.releases.some((release) => release.name !== name)) {
      const message = `${this.location.address(packagePath(name))} lists a release of another package.`;
      throw new IntegrityError(message, LAGGING);
    }
    await this.cache?.forget(this.location.base, record.releases.filter(isTombstone));
    return record;
  }

  revision(number: number): Promise<(RevisionFile & { readonly bytes: Buffer }) | undefined> {
    return this.read(revisionPath(number), (bytes, origin) => ({
      content: parseIndexFile(origin, bytes, validateRevision, NOT_A_REGISTRY),
      sha256: sha256(bytes),
      bytes,
    }));
  }

  /** For a file that another one says is there. */
  missing(path: string): OutsideError {
    return new OutsideError(`${this.location.address(path)} was not found, although the index lists it.`, LAGGING);
  }
}

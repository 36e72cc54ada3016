import { validateCatalog } from "../model/generated/catalog.js";
import { validateHead } from "../model/generated/head.js";
import { validatePackageRecord } from "../model/generated/package-record.js";
import type { Settings } from "../model/generated/settings.js";
import { digest } from "../model/hash.js";
import type { Policy } from "../model/policy.js";
import { splitId, type Candidate, type CatalogRow, type ListedRelease, type PackageRecord } from "../model/release.js";
import type { FileSource, Tree } from "../model/tree.js";
import type { Chain } from "./chain.js";
import { catalogRow } from "./derive.js";
import { readDerived } from "./index-file.js";
import { CATALOG, HEAD, packagePath, revisionPath } from "./layout.js";
import { listRevisions, readChain } from "./read-chain.js";

/** What is published, as a check needs to know it. */
export interface Published {
  readonly revision: number;
  readonly catalog: readonly CatalogRow[];
  record(name: string): Promise<PackageRecord | undefined>;
  /** Holds `index/`. */
  readonly source: FileSource;
}

export function publishedIn(chain: Chain, source: FileSource): Published {
  return {
    revision: chain.revisions.length,
    catalog: [...chain.packages.values()].map(catalogRow),
    record: (name) => Promise.resolve(chain.packages.get(name)),
    source,
  };
}

/**
 * Reads only the catalog and the packages that are asked for, so that checking one file costs the same in any
 * registry. Where derived files are stale or damaged, it reads the revisions instead. With `hashHead`, they
 * also count as stale if the newest revision's SHA-256 is not the one in the head.
 */
export async function lookUpPublished(tree: Tree, { hashHead = false } = {}): Promise<Published> {
  let chain: Promise<Chain> | undefined;
  const fullChain = (): Promise<Chain> => (chain ??= readChain(tree));
  const revision = (await listRevisions(tree)).at(-1);
  const head = await readDerived(tree, HEAD, validateHead);
  const catalog = await readDerived(tree, CATALOG, validateCatalog);
  if (revision === undefined || head?.revision !== revision || catalog?.revision !== revision) {
    return publishedIn(await fullChain(), tree);
  }
  if (hashHead && head.sha256 !== (await digest(() => tree.stream(revisionPath(revision))))) {
    return publishedIn(await fullChain(), tree);
  }
  const names = new Set(catalog.packages.map(({ name }) => name));
  const record = async (name: string): Promise<PackageRecord | undefined> =>
    names.has(name)
      ? ((await readDerived(tree, packagePath(name), validatePackageRecord)) ?? (await fullChain()).packages.get(name))
      : undefined;
  return { revision, catalog: catalog.packages, record, source: tree };
}

/** Reads every package's record, so it is for rare questions. */
export async function allReleases(published: Published): Promise<ListedRelease[]> {
  const releases: ListedRelease[] = [];
  for (const { name } of published.catalog) releases.push(...((await published.record(name))?.releases ?? []));
  return releases;
}

export async function findRelease(published: Published, id: string): Promise<ListedRelease | undefined> {
  const [name, version] = splitId(id);
  return (await published.record(name))?.releases.find((release) => release.version === version);
}

/** Everything that a registry has to show. */
export interface RegistryContent {
  readonly settings: Settings;
  readonly policies: readonly Policy[];
  readonly chain: Chain;
  /** Holds `index/`, with a `preview.json` that lists exactly the scripts that are staged. */
  readonly source: FileSource;
  /** Valid packages that are in no revision. */
  readonly previews: readonly Candidate[];
}

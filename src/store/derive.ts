import { asCorrected } from "../model/correction.js";
import type { Head } from "../model/generated/head.js";
import { leadingRelease, type CatalogRow, type PackageRecord } from "../model/release.js";
import { writeOf, type Write } from "../model/tree.js";
import { servedReleases, type Chain } from "./chain.js";
import { jsonRecord } from "./index-file.js";
import { ATTRIBUTES, CATALOG, FORMAT, HEAD, packagePath, PACKAGES, SCRIPT_INDEX } from "./layout.js";
import type { IndexSource } from "./read-chain.js";
import { scriptIndexText } from "./script-index.js";

export function catalogRow(record: PackageRecord): CatalogRow {
  const { name, latest, deprecated, releases } = record;
  const { version, kind, summary, metadata, publishedAt, removed } = asCorrected(record, leadingRelease(releases));
  const stagedAs = [...new Set(releases.flatMap((release) => release.stagedAs ?? []))];
  return {
    name,
    version,
    latest,
    kind,
    language: metadata.ProgrammingLanguage,
    summary,
    tags: (metadata.Tags ?? []).map(({ Name }) => Name),
    authors: (metadata.Authors ?? []).map(({ FullName }) => FullName),
    updatedAt: publishedAt,
    deprecated,
    stagedAs: stagedAs.length > 0 ? stagedAs : undefined,
    removed: removed?.reason,
  };
}

export function headOf({ revisions }: Chain): Head {
  return { format: FORMAT, revision: revisions.length, sha256: revisions.at(-1)?.sha256 ?? null };
}

/**
 * Every file that follows from the revisions, byte for byte. The head comes last, so that when they are written in
 * this order a current head means that all of them are current.
 */
export function* derivedFiles(chain: Chain): Generator<Write> {
  const records = [...chain.packages.values()];
  const head = headOf(chain);
  const lastErasure = chain.revisions.findLast(({ content }) => content.changes.erasures)?.content.revision;
  yield writeOf(
    ATTRIBUTES,
    "# Hashes are of exact bytes, so git must not convert or filter anything here.\n* -text -filter -ident -working-tree-encoding\n",
  );
  for (const record of records) yield writeOf(packagePath(record.name), `${jsonRecord({ ...record, lastErasure })}\n`);
  yield writeOf(
    CATALOG,
    `${jsonRecord({ format: FORMAT, revision: head.revision, lastErasure, packages: records.map(catalogRow) })}\n`,
  );
  yield writeOf(SCRIPT_INDEX, scriptIndexText(servedReleases(chain)));
  yield writeOf(HEAD, `${JSON.stringify(head)}\n`);
}

/** The files in `index/packages/` that follow from no revision. */
export async function strayFiles(source: IndexSource, chain: Chain): Promise<string[]> {
  const expected = new Set([...chain.packages.keys()].map(packagePath));
  const entries = (await source.list?.(PACKAGES)) ?? [];
  return entries.map(({ name }) => `${PACKAGES}/${name}`).filter((path) => !expected.has(path));
}

/** Recognises a file by its bytes as part of a removed release, or as describing an erased one. */
import { CONFIGURATION_FILE } from "../config/settings.js";
import { publishedBytes, readText } from "../document/encoding.js";
import { readYaml } from "../document/yaml/document.js";
import { unlessRefused } from "../model/finding.js";
import { validateMetadata } from "../model/generated/metadata.js";
import { validateRevision } from "../model/generated/revision.js";
import { validateSettings } from "../model/generated/settings.js";
import { digest, sha256 } from "../model/hash.js";
import { isRecord } from "../model/json-schema.js";
import { MAX_SCRIPT_BYTES } from "../model/limits.js";
import { releaseId, splitId, type ListedRelease } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import { bytesOf, withLf, type Content } from "../model/tree.js";
import { formatVersion } from "../model/version.js";
import { releasesIn, type Chain } from "../store/chain.js";
import { erasedBytes, erasedIds } from "../store/erasure.js";

/** Line ends can halve or double a file's size, and UTF-16 can double it again. */
const MAX_SIZE_FACTOR = 6;
const DESCRIBING_SETTINGS = ["corrected", "moved"];
const DESCRIBING_FILE = /(?:^|\/)index\/(?:rev-\d+|packages\/[^/]+|catalog|index|preview)\.json$/;

export class RemovedContent {
  readonly removed: readonly ListedRelease[];
  readonly served: readonly ListedRelease[];
  /** By a file's SHA-256, a release that has it. A served release comes before a removed one. */
  readonly #owners = new Map<string, ListedRelease>();
  readonly #sizes: readonly number[];
  readonly #erased: readonly string[];

  constructor(chain: Chain) {
    const releases = releasesIn(chain);
    this.removed = releases.filter(isTombstone);
    this.served = releases.filter((release) => !isTombstone(release));
    for (const release of [...this.removed, ...this.served]) {
      for (const file of release.files) this.#owners.set(file.sha256, release);
      if (release.imported !== undefined) this.#owners.set(release.imported.textSha256, release);
    }
    this.#sizes = this.removed.flatMap(({ files }) => files.map(({ size }) => size));
    this.#erased = [...erasedIds(chain.revisions)];
  }

  /** Spares reading the files that cannot be a removed one. */
  hasLikelySize(size: number): boolean {
    return this.#sizes.some((known) => size <= known * MAX_SIZE_FACTOR && known <= size * MAX_SIZE_FACTOR);
  }

  /** The release, served or removed, that has these bytes; or else one that has them with other line ends. */
  async ownerOf(content: Content, size: number): Promise<ListedRelease | undefined> {
    const exact = this.#owners.get(await digest(content));
    if (exact !== undefined) return exact;
    const hashes = [await digest(() => withLf(content)), await digest(() => withCrlf(content))];
    if (size <= MAX_SCRIPT_BYTES) {
      const asScript = await unlessRefused([], async () => publishedBytes("", await bytesOf(content)));
      if (asScript !== undefined) hashes.push(sha256(asScript));
    }
    const owners = hashes.flatMap((hash) => this.#owners.get(hash) ?? []);
    return owners.find((release) => !isTombstone(release)) ?? owners[0];
  }

  /** The id of an erased release that this version of a configuration, revision or derived file still describes. */
  async erasedIn(path: string, content: Content): Promise<string | undefined> {
    if (this.#erased.length === 0) return undefined;
    if (`/${path}`.endsWith(`/${CONFIGURATION_FILE}`)) return this.#configuredIn(await bytesOf(content));
    if (!DESCRIBING_FILE.test(path)) return undefined;
    const bytes = await bytesOf(content);
    const named = this.#erased.filter((id) => bytes.includes(JSON.stringify(splitId(id)[0])));
    return named.length === 0 ? undefined : describedIn(bytes, named);
  }

  /** A file that cannot be parsed counts if it could hold a correction or a moved address. */
  async #configuredIn(bytes: Buffer): Promise<string | undefined> {
    const text = (await unlessRefused([], () => readText(CONFIGURATION_FILE, bytes).text)) ?? bytes.toString();
    const named = DESCRIBING_SETTINGS.some((key) => text.includes(key))
      ? this.#erased.filter((id) => text.includes(id))
      : [];
    if (named.length === 0) return undefined;
    const settings = await unlessRefused(
      [],
      () => readYaml(CONFIGURATION_FILE, bytes, [validateSettings.schema]).value,
    );
    if (!isRecord(settings)) return named[0];
    const sections = DESCRIBING_SETTINGS.map((key) => settings[key]).filter(isRecord);
    return named.find((id) => sections.some((section) => id in section));
  }
}

async function* withCrlf(content: Content): AsyncGenerator<Buffer> {
  for await (const chunk of withLf(content)) {
    yield Buffer.from(chunk.toString("latin1").replaceAll("\n", "\r\n"), "latin1");
  }
}

/** Which of these releases a revision or derived file says more of than a tombstone does. A damaged file may say anything. */
function describedIn(bytes: Buffer, ids: readonly string[]): string | undefined {
  const listed = new Set<string | undefined>();
  let file: unknown;
  try {
    file = JSON.parse(bytes.toString(), (_, value: unknown) => {
      if (isRecord(value)) listed.add(listedId(value));
      return value;
    });
  } catch {
    return ids[0];
  }
  const revision = validateRevision(file) ? file : undefined;
  if (revision === undefined) return ids.find((id) => listed.has(id));
  return ids.find((id) => erasedBytes(revision, new Set([id]))?.equals(bytes) === false);
}

/** The id of a script index's entry, or of a release or catalog row that is no tombstone. */
function listedId({ name, version, summary, removed, Metadata }: Record<string, unknown>): string | undefined {
  if (validateMetadata(Metadata)) return releaseId({ name: Metadata.Name, version: formatVersion(Metadata) });
  const isDescribed = summary !== undefined && removed === undefined;
  return isDescribed && typeof name === "string" && typeof version === "string"
    ? releaseId({ name, version })
    : undefined;
}

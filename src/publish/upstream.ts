/** Another registry's answer to `api/v1/packages`, as releases to add. Nothing in it is trusted. */
import { withValue, type Document } from "../document/document.js";
import { publishedBytes, readText } from "../document/encoding.js";
import { readJson, without } from "../document/json-document.js";
import { requirementsOf } from "../kinds/arc-script/script.js";
import { Refusal, type Place } from "../model/finding.js";
import type { AvprPackages } from "../model/generated/avpr-packages.js";
import { contentHash, sha256 } from "../model/hash.js";
import { LANGUAGES, type Language } from "../model/language.js";
import { MAX_SCRIPT_BYTES, MAX_YAML_BYTES } from "../model/limits.js";
import { nameFault } from "../model/name.js";
import { firstOf, releaseId, SCRIPT_KIND, type Release } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import { formatVersion, isVersion } from "../model/version.js";
import type { Chain } from "../store/chain.js";
import { avprMetadata } from "../store/script-index.js";
import { byteSize, compareText, quote } from "../text/wording.js";
import type { Addition } from "./revision.js";

type Entry = AvprPackages[number];

/** arc-validate reads numbers as 32 bits, and one that is larger makes it refuse the whole index. */
const MAX_NUMBER = 2 ** 31 - 1;
const LEAVE_OUT_HINT = "Save the answer to a file, take this release out of it, and import the file.";

export function readAnswer(origin: string, answer: Buffer): Document {
  const parsed = readJson(origin, answer);
  // AVPR writes what is absent as null or as empty text.
  const value = without(parsed.value, (field) => field === null || field === "");
  return withValue(parsed, value);
}

interface Source {
  readonly place: () => Place;
  /** The address that is mirrored. An import has none. */
  readonly from?: string;
  /** The staging folder that holds this release, if one does. */
  readonly folderOf?: (version: string, textSha256: string) => string | undefined;
}

/** Throws a `Refusal` for a release that cannot be served. */
export function additionOf(entry: Entry, { place, from, folderOf }: Source): Addition {
  const { PackageContent, ReleaseDate, Summary = "", Description = "", ...fields } = entry;
  const name = entry.Name;
  const version = formatVersion(entry);
  const id = releaseId({ name, version });
  const content = Buffer.from(PackageContent, "base64");
  const fault = nameFault(name) ?? faultOf(entry, content);
  if (fault !== undefined) {
    throw new Refusal("schema", place(), `${quote(id)} cannot be imported: ${fault}.`, LEAVE_OUT_HINT);
  }

  const source = readText(id, content);
  // Releases from before AVPR took Python name no language.
  const language: Language =
    /^python$/i.test(entry.ProgrammingLanguage ?? "") || /^\s*(PACKAGE_METADATA *= *)?"""/.test(source.text)
      ? "Python"
      : "FSharp";
  const { findings, ...requirements } = requirementsOf(source, language);
  const textSha256 = sha256(publishedBytes(id, content));
  const folder = folderOf?.(version, textSha256);
  const path = `${folder ?? name}@${version}${LANGUAGES[language].extension}`;
  // Other fields, such as a DOI, would mean something here that they do not mean there.
  const stated = { Name: name, Summary, Description };
  const known = avprMetadata(stated);
  const optional = Object.fromEntries(Object.entries(fields).filter(([field]) => Object.hasOwn(known, field)));
  return {
    path,
    publishedAt: `${ReleaseDate}T00:00:00+00:00`,
    files: [{ path, size: content.length, sha256: sha256(content), content }],
    record: {
      name,
      version,
      kind: SCRIPT_KIND,
      metadata: { ...optional, ...stated, Publish: true, ProgrammingLanguage: language },
      contentHash: contentHash(content),
      ...requirements,
      stagedAs: folder === name ? undefined : folder,
      imported: { staged: folder !== undefined, textSha256, from },
    },
  };
}

function faultOf({ PackageContent, ...entry }: Entry, content: Buffer): string | undefined {
  const { MajorVersion, MinorVersion, PatchVersion, Inputs = [], ReleaseDate } = entry;
  const positions = Inputs.map(({ inputBinding }) => inputBinding.position ?? 0);
  const numbers = [MajorVersion, MinorVersion, PatchVersion, ...positions];
  if (!isVersion(formatVersion(entry))) return "its version is not Semantic Versioning";
  if (numbers.some((number) => Math.abs(number) > MAX_NUMBER)) return `it has a number above ${MAX_NUMBER}`;
  if (!new Date(ReleaseDate).toISOString().startsWith(ReleaseDate)) return `there is no day ${ReleaseDate}`;
  if (content.length > MAX_SCRIPT_BYTES) return `it is larger than ${byteSize(MAX_SCRIPT_BYTES)}`;
  if (JSON.stringify(entry).length > MAX_YAML_BYTES) return `its metadata is larger than ${byteSize(MAX_YAML_BYTES)}`;
  return undefined;
}

/** One name, as the upstream and this registry each have it. */
export interface Claim {
  readonly name: string;
  readonly offered: readonly Addition[];
  readonly published: readonly Release[];
  /** Whether both have a release with the same version and bytes, which shows that they are one package. */
  readonly sharesRelease: boolean;
}

export interface Selection {
  readonly additions: Addition[];
  /** The names that belong to another package here. */
  readonly clashes: string[];
  /** The ids that are there already, with other bytes. */
  readonly changed: string[];
}

/** What is new among `offered`. A name stays with whoever had it first, and `isTheirs` says if that is the upstream. */
export function selectNew(offered: readonly Addition[], chain: Chain, isTheirs: (claim: Claim) => boolean): Selection {
  const selection: Selection = { additions: [], clashes: [], changed: [] };
  const spellings = new Map([...chain.packages.keys()].map((name) => [name.toLowerCase(), name]));
  for (const [name, releases] of byName(offered)) {
    const published = chain.packages.get(name)?.releases ?? [];
    const fresh = releases.filter((addition) => !published.some((release) => isSame(release, addition)));
    if (fresh.length === 0) continue;
    const claim = { name, offered: releases, published, sharesRelease: fresh.length < releases.length };
    if ((spellings.get(name.toLowerCase()) ?? name) !== name || !isTheirs(claim)) {
      selection.clashes.push(name);
      continue;
    }
    spellings.set(name.toLowerCase(), name);
    const taken = new Set(published.map(({ version }) => version.toLowerCase()));
    const removed = new Set(published.filter(isTombstone).map(({ version }) => version));
    for (const addition of fresh) {
      const { version } = addition.record;
      if (!taken.has(version.toLowerCase())) selection.additions.push(addition);
      else if (!removed.has(version)) selection.changed.push(releaseId(addition.record));
      taken.add(version.toLowerCase());
    }
  }
  return selection;
}

/** Oldest first, so that of two spellings the earlier keeps the name. */
function byName(offered: readonly Addition[]): Map<string, Addition[]> {
  const groups = new Map<string, Addition[]>();
  for (const addition of offered.toSorted((a, b) => compareText(a.publishedAt ?? "", b.publishedAt ?? ""))) {
    const group = groups.get(addition.record.name) ?? [];
    group.push(addition);
    groups.set(addition.record.name, group);
  }
  return groups;
}

function isSame(release: Release, { record, files }: Addition): boolean {
  if (release.version !== record.version) return false;
  const stored = firstOf(release.files).sha256;
  // Publishing from the staging area changes line ends.
  return stored === firstOf(files).sha256 || (release.imported === undefined && stored === record.imported?.textSha256);
}

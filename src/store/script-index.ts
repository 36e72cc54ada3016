/** The array shape that arc-validate reads. A null anywhere in it makes the .NET client throw. */
import type { ScriptIndex } from "../model/generated/script-index.js";
import { firstOf, SCRIPT_KIND, type Candidate, type Metadata, type Release } from "../model/release.js";
import { byVersionDescending, formatVersion } from "../model/version.js";
import { compareText } from "../text/wording.js";
import { servedReleases, type Chain } from "./chain.js";
import { listOfLines } from "./index-file.js";
import { storedPath } from "./layout.js";

export type ScriptEntry = ScriptIndex[number];
type AvprMetadata = Required<Omit<Metadata, "Title" | "DOI" | "Attribution" | "License" | "Kind" | "Identifier">>;

/** Every field that AVPR knows, with absent text as `""` and absent lists as `[]`. */
export function avprMetadata(metadata: Metadata): AvprMetadata {
  return {
    Name: metadata.Name,
    Summary: metadata.Summary,
    Description: metadata.Description,
    MajorVersion: metadata.MajorVersion ?? 0,
    MinorVersion: metadata.MinorVersion ?? 0,
    PatchVersion: metadata.PatchVersion ?? 0,
    PreReleaseVersionSuffix: metadata.PreReleaseVersionSuffix ?? "",
    BuildMetadataVersionSuffix: metadata.BuildMetadataVersionSuffix ?? "",
    ProgrammingLanguage: metadata.ProgrammingLanguage ?? "",
    Publish: metadata.Publish ?? false,
    Authors: (metadata.Authors ?? []).map(({ FullName, Email = "", Affiliation = "", AffiliationLink = "" }) => ({
      FullName,
      Email,
      Affiliation,
      AffiliationLink,
    })),
    Tags: (metadata.Tags ?? []).map(({ Name, TermSourceREF = "", TermAccessionNumber = "" }) => ({
      Name,
      TermSourceREF,
      TermAccessionNumber,
    })),
    ReleaseNotes: metadata.ReleaseNotes ?? "",
    CQCHookEndpoint: metadata.CQCHookEndpoint ?? "",
    Inputs: (metadata.Inputs ?? []).map(
      ({ id, type, label = "", doc = "", inputBinding: { prefix, position = 0 } }) => ({
        id,
        type,
        label,
        doc,
        inputBinding: { prefix, position },
      }),
    ),
  };
}

/** The published scripts: by name, then highest version first. */
export function scriptsOf(chain: Chain): Release[] {
  return servedReleases(chain).filter(({ kind }) => kind === SCRIPT_KIND);
}

/** Caches a release's line, which goes into two files. The key is `files`, which copies of a release share. */
const LINES = new WeakMap<Release["files"], string>();

function lineOf(release: Release): string {
  const line = LINES.get(release.files) ?? JSON.stringify(publishedEntry(release));
  LINES.set(release.files, line);
  return line;
}

/** The text of `index.json` or `preview.json`: by name, then highest version first. */
export function scriptIndexText(releases: readonly Release[], previews: readonly ScriptEntry[] = []): string {
  const scripts = releases.filter(({ kind }) => kind === SCRIPT_KIND);
  const rows = [
    ...scripts.map((release) => ({ name: release.name, version: release.version, line: lineOf(release) })),
    ...previews.map((entry) => ({
      name: entry.Metadata.Name,
      version: formatVersion(entry.Metadata),
      line: JSON.stringify(entry),
    })),
  ];
  rows.sort((a, b) => compareText(a.name, b.name) || byVersionDescending(a, b));
  return `${listOfLines(rows.map(({ line }) => line))}\n`;
}

function publishedEntry(release: Release): ScriptEntry {
  const file = firstOf(release.files);
  return {
    RepoPath: storedPath(file),
    FileName: file.path,
    LastUpdated: release.publishedAt,
    ContentHash: release.contentHash ?? "",
    Metadata: avprMetadata(release.metadata),
    Sha256: file.sha256,
    Revision: release.revision,
  };
}

/** Entries for scripts that are only staged. One keeps its time from `earlier` for as long as its bytes stay the same. */
export function previewEntries(candidates: readonly Candidate[], earlier: ScriptIndex, now: string): ScriptEntry[] {
  const since = new Map(earlier.map(({ Sha256, LastUpdated }) => [Sha256, LastUpdated]));
  return candidates
    .filter(({ record }) => record.kind === SCRIPT_KIND)
    .map(({ path, record, files }) => {
      const file = firstOf(files);
      return {
        RepoPath: path,
        FileName: file.path,
        LastUpdated: since.get(file.sha256) ?? now,
        ContentHash: record.contentHash ?? "",
        Metadata: avprMetadata(record.metadata),
        Sha256: file.sha256,
        Revision: 0,
      };
    });
}

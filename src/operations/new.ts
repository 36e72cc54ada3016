import { join } from "node:path";
import { createFile, createFolder } from "../files/create.js";
import { FolderTree } from "../files/folder-tree.js";
import type { StagedPackage } from "../kinds/kind.js";
import { plainData } from "../kinds/plain-data/kind.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { languageOf, LANGUAGES, type Language } from "../model/language.js";
import { firstOf, releaseId, SCRIPT_KIND, type Release, type ReleaseId, type StagedFile } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import { bytesOf, type Tree } from "../model/tree.js";
import { byVersionDescending, isStable, nextFreeVersion, type Bump } from "../model/version.js";
import { listPackage } from "../package-folder/listing.js";
import { dataAsVersion, kindNamed, newDataPackage } from "../scaffold/data-package.js";
import { scriptAsVersion } from "../scaffold/next-version.js";
import { newScript } from "../scaffold/script.js";
import { storedPath } from "../store/layout.js";
import type { Context } from "./context.js";
import { lookUpName } from "./look-up-name.js";

export interface NewOptions {
  readonly name: string;
  readonly language?: Language;
  readonly kind?: string;
  /** For a name that has versions, the number to raise. */
  readonly bump: Bump;
}

export interface NewResult {
  readonly path: string;
  readonly isScript: boolean;
  /** The version that it is a copy of. */
  readonly copiedFrom: string | undefined;
}

/** An earlier version to copy. A data package has no language. */
interface Original {
  readonly version: string;
  readonly language: Language | undefined;
  readonly files: readonly StagedFile[];
}

/** Writes a package that works as it is, or copies a name's latest version to the next one. */
export async function newPackage(context: Context, options: NewOptions): Promise<NewResult> {
  const { name, bump } = options;
  const { folder, packages, releases } = await lookUpName(context, name);
  const known = [...releases, ...packages].sort(byVersionDescending);
  const latest = latestAmong(known);
  const taken = known.map(({ version }) => version);
  const id = { name, version: latest === undefined ? "1.0.0" : nextFreeVersion(latest.version, taken, bump) };

  const removed = new Set(releases.filter(isTombstone).map(({ version }) => version));
  const source = latestAmong(known.filter(({ version }) => !removed.has(version)));
  const previous = source && (await originalOf(new FolderTree(context.root), source));
  const language = chooseLanguage(options, previous);
  const original = previous?.language === language ? previous : undefined;
  const ending = language === undefined ? "" : LANGUAGES[language].extension;
  const path = `${folder}/${releaseId(id)}${ending}`;
  const target = join(context.root, path);
  try {
    const created =
      language === undefined
        ? await createDataPackage(target, id, options.kind, original)
        : await createScript(target, id, language, original);
    if (!created) throw new UsageError(`${path} is already there.`, "Move it away, or choose another `--bump`.");
  } catch (error) {
    throw error instanceof Refusal ? new ConfigurationError([error.finding]) : error;
  }
  return { path, isScript: language !== undefined, copiedFrom: original?.version };
}

/** `known` is ordered highest first. */
function latestAmong<T extends ReleaseId>(known: readonly T[]): T | undefined {
  return known.find(({ version }) => isStable(version)) ?? known[0];
}

/** Nothing for a data package. Without either option, the new version is like the one before. */
function chooseLanguage({ kind, language }: NewOptions, previous: Original | undefined): Language | undefined {
  if (kind !== undefined && kind !== SCRIPT_KIND) {
    if (language === undefined) return undefined;
    throw new UsageError("A data package has no language.", "Leave out `--language` or `--kind`.");
  }
  if (kind === undefined && language === undefined && previous !== undefined) return previous.language;
  return language ?? previous?.language ?? "Python";
}

async function originalOf(tree: Tree, latest: Release | StagedPackage): Promise<Original> {
  const { version } = latest;
  if ("files" in latest) {
    const files = latest.files.map((file) => ({ ...file, content: () => tree.stream(storedPath(file)) }));
    return { version, files, language: latest.kind === SCRIPT_KIND ? languageOf(firstOf(files).path) : undefined };
  }
  const { path } = latest;
  const language = languageOf(latest.ending);
  if (language === undefined) return { version, language, files: (await listPackage(tree, path)).files };
  // As it was saved, so that the copy keeps its line ends.
  return { version, language, files: [{ path, size: 0, sha256: "", content: () => tree.stream(path) }] };
}

async function createScript(
  target: string,
  id: ReleaseId,
  language: Language,
  original: Original | undefined,
): Promise<boolean> {
  if (original === undefined) return createFile(target, newScript(id, language));
  const { path, content } = firstOf(original.files);
  return createFile(target, scriptAsVersion(path, await bytesOf(content), id.version));
}

async function createDataPackage(
  target: string,
  id: ReleaseId,
  kindId: string | undefined,
  original: Original | undefined,
): Promise<boolean> {
  const kind = kindNamed(kindId ?? plainData.id);
  const files = original === undefined ? newDataPackage(kind, id) : await dataAsVersion(original.files, id.version);
  return createFolder(target, files);
}

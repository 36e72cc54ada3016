/** What a new version of a package starts from. */
import { FolderTree } from "../../files/folder-tree.js";
import type { StagedPackage } from "../../kinds/kind.js";
import { languageOf, type Language } from "../../model/language.js";
import { firstOf, PACKAGE_SETTINGS, SCRIPT_KIND, type Release, type StagedFile } from "../../model/release.js";
import { isTombstone } from "../../model/removal.js";
import type { Tree } from "../../model/tree.js";
import { latestAmong } from "../../model/version.js";
import { listPackage } from "../../kinds/data-package/files/listing.js";
import { statedDoi } from "../../scaffold/data-package.js";
import { storedPath } from "../../store/layout.js";
import type { Context } from "./context.js";
import { findIndex } from "./find-index.js";
import type { NameInStaging } from "./look-up-name.js";

export interface PreviousVersion {
  readonly version: string;
  readonly language: Language | undefined;
  readonly files: readonly StagedFile[];
}

/** The latest version that is staged or published, and was not removed. It is a yanked one only if there is no other. */
export async function previousVersion(
  context: Context,
  { packages, releases }: Omit<NameInStaging, "folder">,
): Promise<PreviousVersion | undefined> {
  const removed = new Set(releases.filter(isTombstone).map(({ version }) => version));
  const known = [...releases, ...packages].filter(({ version }) => !removed.has(version));
  const latest = latestAmong(known);
  if (latest === undefined) return undefined;
  const tree = "files" in latest ? (await findIndex(context)).tree : new FolderTree(context.root);
  return readVersion(tree, latest);
}

/** Tells the user if the DOI of `original` was left out of the copied `package.yml`. */
export async function noteDoiLeftOut({ note }: Context, original: PreviousVersion): Promise<void> {
  const doi = await statedDoi(original.files);
  if (doi === undefined) return;
  note(
    `Left out the DOI ${doi}: it stands for version ${original.version}. If this version needs one, reserve a new DOI and add it to ${PACKAGE_SETTINGS} before you publish.`,
  );
}

async function readVersion(tree: Tree, latest: Release | StagedPackage): Promise<PreviousVersion> {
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

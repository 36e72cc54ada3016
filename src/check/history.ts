/** Rules that compare the staging area with what is published. */
import { SourceText } from "../document/source-text.js";
import { finding, type Finding, type Place } from "../model/finding.js";
import { LANGUAGES } from "../model/language.js";
import {
  firstOf,
  releaseId,
  SCRIPT_KIND,
  type ListedRelease,
  type Release,
  type StagedFile,
} from "../model/release.js";
import { bytesOf, type FileSource } from "../model/tree.js";
import { nextFreeVersion } from "../model/version.js";
import type { StagedPackage } from "../staging/scan.js";
import { storedPath } from "../store/layout.js";
import type { Published } from "../store/published.js";
import { series, shorten } from "../text/wording.js";

/** Finds the releases that came from a staging folder, which is nearly always the folder with their name. */
export function releasesByFolder(published: Published): (folder: string) => Promise<ListedRelease[]> {
  const aliased = published.catalog.filter(({ stagedAs }) => stagedAs !== undefined);
  return async (folder) => {
    const names = new Set([
      folder,
      ...aliased.filter(({ stagedAs }) => stagedAs?.includes(folder)).map(({ name }) => name),
    ]);
    const records = await Promise.all([...names].map((name) => published.record(name)));
    return records
      .flatMap((record) => record?.releases ?? [])
      .filter(({ name, stagedAs }) => name === folder || stagedAs === folder);
  };
}

/** Where a release stood in the staging area. */
export function stagedPath(staging: string, release: Release): string {
  const folder = release.stagedAs ?? release.name;
  return `${staging}/${folder}/${release.kind === SCRIPT_KIND ? firstOf(release.files).path : releaseId(release)}`;
}

export function hasSameBytes(release: Release, files: readonly StagedFile[]): boolean {
  return (
    files.length === release.files.length &&
    release.files.every(
      ({ path, sha256 }, at) =>
        files[at]?.path === path && files[at].sha256 === (release.imported?.textSha256 ?? sha256),
    )
  );
}

const CONVERTED =
  " If you changed nothing, git converted line ends: put `* -text` in the staging area's .gitattributes.";

/** `taken` are the package's versions, staged or published. */
export async function immutable(
  staged: StagedPackage,
  files: readonly StagedFile[],
  release: Release,
  taken: readonly string[],
  index: FileSource,
): Promise<Finding> {
  const extension = staged.language === undefined ? "" : LANGUAGES[staged.language].extension;
  const next = nextFreeVersion(staged.version, taken);
  const [place, difference] =
    extension === ""
      ? folderDifference(staged, files, release)
      : await scriptDifference(staged, firstOf(files), release, index);
  return finding(
    "immutable",
    place,
    `${releaseId(release)} was published in revision ${release.revision} and can never change, but ${difference}.`,
    `Copy it to \`${staged.name}@${next}${extension}\`, with version ${next} inside it too, and put this one back as it was: \`git checkout origin/HEAD -- ${staged.path}\`.${extension === "" ? CONVERTED : ""}`,
  );
}

async function scriptDifference(
  staged: StagedPackage,
  file: StagedFile,
  release: Release,
  index: FileSource,
): Promise<[Place, string]> {
  const published = firstOf(release.files);
  const now = new SourceText(staged.path, (await bytesOf(file.content)).toString());
  const before = new SourceText(staged.path, (await index.read(storedPath(published)))?.toString() ?? "");
  let offset = 0;
  while (offset < now.text.length && now.text[offset] === before.text[offset]) offset++;
  if (file.path !== published.path) return [now.place(0), `it was published as ${published.path}`];
  return [
    now.place(offset),
    `this file differs from here on: its SHA-256 starts ${file.sha256.slice(0, 12)}, not ${published.sha256.slice(0, 12)}`,
  ];
}

function folderDifference(staged: StagedPackage, files: readonly StagedFile[], release: Release): [Place, string] {
  const before = new Map(release.files.map(({ path, sha256 }) => [path, sha256]));
  const now = new Map(files.map(({ path, sha256 }) => [path, sha256]));
  const changed = [...new Set([...now.keys(), ...before.keys()])].filter((path) => now.get(path) !== before.get(path));
  const phrases = changed.map(
    (path) => `${path} was ${!before.has(path) ? "added" : now.has(path) ? "changed" : "removed"}`,
  );
  return [{ file: `${staged.path}/${firstOf(changed)}` }, shorten(series(phrases, "and"), 400)];
}

/** For a release that is no longer staged. Yanked ones, and imported ones that never were, may be absent. */
export function removed(staging: string, release: ListedRelease): Finding | undefined {
  if (release.yanked !== null || release.imported?.staged === false) return undefined;
  return finding(
    "published-removed",
    { file: stagedPath(staging, release) },
    `${releaseId(release)} is published but is no longer in the staging area. It stays served.`,
    `Put it back. To withdraw it, add \`"${releaseId(release)}": <the reason>\` under \`yanked:\` in accession.yml.`,
  );
}

/** What commits still hold of removed and erased releases. */
import { posix } from "node:path";
import { CONFIGURATION_FILE } from "../config/settings.js";
import { filesAddedIn, filesIn, type HistoryFile } from "../git/history.js";
import type { Repository } from "../git/repository.js";
import { finding, type Finding } from "../model/finding.js";
import { releaseId, type Release } from "../model/release.js";
import { isTombstone } from "../model/removal.js";
import type { Purge } from "../model/report.js";
import { isWithin, joinPath } from "../model/tree.js";
import { removedRule } from "../rules/removed.js";
import { stagedPath } from "../staging/releases.js";
import type { Chain } from "../store/chain.js";
import { INDEX } from "../store/layout.js";
import { count, firstFew, printable, series } from "../text/wording.js";
import { RemovedContent } from "./removed-content.js";

export interface Search {
  readonly repository: Repository;
  readonly chain: Chain;
  readonly staging: string;
  /** The default branch's newest commit. */
  readonly current: string;
}

/** A file that holds something of the release with this id. */
interface Remnant extends HistoryFile {
  readonly id: string;
  /** Whether its bytes must go, wherever they are. */
  readonly hasBytes: boolean;
  /** Whether it lies where that release was staged. */
  readonly isStaged: boolean;
}

const MAX_NAMED_FILES = 3;
/** A staged package's file or folder, wherever the staging area then was: `<name>/<name>@<version>`. */
const STAGED = /^(?:.*?\/)??(([^/]+)\/\2@[^/]+)/;

/** Searches all commits that lead to `tips`. `indexCommit` holds the index, which must have been verified. */
export async function planPurge(
  search: Search,
  tips: readonly string[],
  indexCommit: string,
): Promise<{ findings: Finding[]; purge?: Omit<Purge, "origin"> }> {
  const { repository } = search;
  const content = new RemovedContent(search.chain);
  if (content.removed.length === 0) return { findings: [] };
  const indexFolder = joinPath(repository.prefix, INDEX);
  const index = (await filesIn(repository, indexCommit)).filter(({ path }) => isWithin(path, indexFolder));
  const inUse = [...index, ...(await filesInUse(search, content, search.current))];
  const history = await filesAddedIn(repository, tips);
  const found = await findRemnants(repository, content, history);

  // Taking the newest configuration out would put an older one in its place.
  const configuration = inUse.find(({ path }) => path === joinPath(repository.prefix, CONFIGURATION_FILE));
  const corrected = found.find(({ blob }) => blob === configuration?.blob);
  if (corrected !== undefined) {
    const message = `${corrected.id} is erased, but this file still describes it, so history cannot be purged yet.`;
    const hint = "Delete its entries under `corrected` and `moved`, commit and push. Then run this again.";
    return { findings: [finding(removedRule, { file: CONFIGURATION_FILE }, message, hint)] };
  }

  const { remnants, copies } = apartFrom(inUse, found);
  const findings = [
    ...summarise(repository, remnants, "Git's history still holds", "Run the commands below."),
    ...copies.map((copy) => copyFinding(repository, copy, "warning")),
  ];
  if (remnants.length === 0) return { findings };
  const blobs = remnants.filter(({ hasBytes }) => hasBytes).map(({ blob }) => blob);
  const paths = packagesToPurge(content, remnants, inUse);
  return { findings, purge: { paths, blobs: [...new Set(blobs)].sort() } };
}

/** Searches the commits that merging `head` would add. A new version may have files of a removed one. */
export async function findReturningFiles(search: Search, head: string): Promise<Finding[]> {
  const { repository, current } = search;
  const content = new RemovedContent(search.chain);
  const found = await findRemnants(repository, content, await filesAddedIn(repository, [head, `^${current}`]));
  if (found.length === 0) return [];
  const staging = joinPath(repository.prefix, search.staging);
  const staged = (await filesInUse(search, content, head)).filter(({ path }) => isWithin(path, staging));
  const { remnants, copies } = apartFrom([...(await filesInUse(search, content, current)), ...staged], found);
  const hint =
    "Deleting them in a later commit is not enough. Clone the repository afresh, copy only your own changes into it, and open a new pull request.";
  return [
    ...summarise(repository, remnants, "The commits of this change would bring back", hint),
    ...copies.map((copy) => copyFinding(repository, copy, "notice")),
  ];
}

/** A commit's files, apart from its index and from staged copies of removed releases. */
async function filesInUse(
  { repository, staging }: Search,
  { removed }: RemovedContent,
  commit: string,
): Promise<HistoryFile[]> {
  const folders = [INDEX, ...removed.map((release) => stagedPath(staging, release))];
  const unused = folders.map((path) => joinPath(repository.prefix, path));
  return (await filesIn(repository, commit)).filter(({ path }) => !unused.some((folder) => isWithin(path, folder)));
}

/** Whatever was once staged as a removed release is a draft of it, and so is the same blob under any other path. */
async function findRemnants(
  repository: Repository,
  content: RemovedContent,
  files: readonly HistoryFile[],
): Promise<Remnant[]> {
  const removedAt = new Map(content.removed.map((release) => [withoutEnding(placeOf(release)), releaseId(release)]));
  const stagedAs = (path: string): string | undefined => removedAt.get(withoutEnding(STAGED.exec(path)?.[1] ?? ""));
  const sizes = await Promise.all(files.map(({ blob }) => repository.objects.size(blob)));
  const idsByBlob = new Map<string, string>();
  for (const [at, { blob, path }] of files.entries()) {
    const size = sizes[at] ?? 0;
    if (size === 0 || idsByBlob.has(blob)) continue;
    const bytes = (): AsyncIterable<Uint8Array> => repository.objects.chunks(blob, path);
    const draftOf = stagedAs(path);
    const owner = draftOf !== undefined || content.hasLikelySize(size) ? await content.ownerOf(bytes, size) : undefined;
    if (owner !== undefined && !isTombstone(owner)) continue;
    const id = owner === undefined ? (draftOf ?? (await content.erasedIn(path, bytes))) : releaseId(owner);
    if (id !== undefined) idsByBlob.set(blob, id);
  }
  return files.flatMap((file): Remnant | Remnant[] => {
    const id = idsByBlob.get(file.blob);
    // Where the bytes may stay, the file's name must still go.
    const named = stagedAs(file.path);
    if (id !== undefined) return { ...file, id, hasBytes: true, isStaged: named !== undefined };
    return named === undefined ? [] : { ...file, id: named, hasBytes: false, isStaged: true };
  });
}

/** Bytes that are in use stay, and `copies` are the files that use them. */
function apartFrom(
  inUse: readonly HistoryFile[],
  found: readonly Remnant[],
): { remnants: Remnant[]; copies: Remnant[] } {
  const blobs = new Set(inUse.map(({ blob }) => blob));
  const files = new Set(inUse.map(({ blob, path }) => blob + path));
  const isInUse = ({ blob, path }: Remnant): boolean => files.has(blob + path);
  const marked = found.map((file): Remnant => ({ ...file, hasBytes: file.hasBytes && !blobs.has(file.blob) }));
  return {
    remnants: marked.filter((file) => !isInUse(file) && (file.hasBytes || file.isStaged)),
    copies: found.filter((file) => isInUse(file) && file.hasBytes),
  };
}

/** The staged packages that held a remnant and are neither served nor in use: removed releases, and their drafts. */
function packagesToPurge(
  { served }: RemovedContent,
  remnants: readonly Remnant[],
  inUse: readonly HistoryFile[],
): string[] {
  const servedPlaces = new Set(served.map(placeOf));
  const used = new Set(inUse.map(({ path }) => STAGED.exec(path)?.[0]));
  const paths = remnants.flatMap(({ path }) => {
    const [staged, place = ""] = STAGED.exec(path) ?? [];
    return staged === undefined || used.has(staged) || servedPlaces.has(place) ? [] : staged;
  });
  // A path that cannot be printed as it is loses only its blobs.
  return [...new Set(paths)].filter((path) => printable(path) === path).sort();
}

function placeOf(release: Release): string {
  return stagedPath("", release).slice(1);
}

/** A draft may have been a script in the other language, or a folder. */
function withoutEnding(place: string): string {
  return place.replace(/\.(py|fsx)$/, "");
}

/** One finding for each release. It names no file inside a data package, since that name may be what was erased. */
function summarise(repository: Repository, remnants: readonly Remnant[], start: string, hint: string): Finding[] {
  return [...new Set(remnants.map(({ id }) => id))].map((id) => {
    const files = remnants.filter((remnant) => remnant.id === id);
    const places = [...new Set(files.map(({ path }) => fromRoot(repository, STAGED.exec(path)?.[0] ?? path)))].sort();
    const where = series(firstFew(places, MAX_NAMED_FILES, "other place"), "and");
    const message = `${start} ${count(files.length, "file")} of the removed release ${id}, in ${where}.`;
    return finding(removedRule, { file: CONFIGURATION_FILE }, message, hint);
  });
}

function copyFinding(repository: Repository, { path, id }: Remnant, level: "warning" | "notice"): Finding {
  const message = `This has the bytes of a file of the removed release ${id}. A purge leaves them while it is here.`;
  const hint = "If it is what had to be taken down, delete it, and then run `accession verify --history`.";
  return finding(removedRule, { file: fromRoot(repository, path) }, message, hint, level);
}

function fromRoot({ prefix }: Repository, path: string): string {
  return posix.relative(`/${prefix}`, `/${path}`);
}

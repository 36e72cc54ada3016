/** Moves verified files into place, and loses nothing that was there. */
import { createReadStream, existsSync, lstatSync, mkdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { copyFile } from "node:fs/promises";
import { dirname, extname, join } from "node:path";
import { publishedBytes } from "../document/encoding.js";
import { FolderTree } from "../files/folder-tree.js";
import { errorCode } from "../model/errors.js";
import { unlessRefused } from "../model/finding.js";
import { digest, sha256, type Fingerprint } from "../model/hash.js";
import { MAX_SCRIPT_BYTES } from "../model/limits.js";
import { isSystemFile } from "../model/name.js";
import { releaseId, SCRIPT_KIND, type Release, type ReleaseFile } from "../model/release.js";
import { splitPath, walk } from "../model/tree.js";
import { count, quote, series } from "../text/wording.js";

const MAX_FILES_NAMED = 5;

type PlacedFile = Omit<ReleaseFile, "stored">;

interface Downloaded {
  /** Holds the verified files, each named by its SHA-256. */
  readonly folder: string;
  /** A folder on the target's disk. */
  readonly scratch: string;
  readonly files: readonly PlacedFile[];
}

/** `target` is the script, or the package's folder. */
export async function moveIntoPlace(
  release: Release,
  downloaded: Downloaded,
  target: string,
  warn: (text: string) => void,
): Promise<void> {
  const isScript = release.kind === SCRIPT_KIND;
  const pathOf = (file: PlacedFile): string => (isScript ? target : join(target, file.path));
  const own = new Set([...release.files, ...(release.remoteFiles ?? [])].map(pathOf));
  const setAside = (path: string): void => {
    const aside = freeNameBeside(path, own);
    renameSync(path, aside);
    own.add(aside);
    warn(`${path} differed from ${releaseId(release)}, and is kept as ${aside}.`);
  };

  const lastUses = new Map(downloaded.files.map((file) => [file.sha256, file]));
  for (const file of downloaded.files) {
    const path = pathOf(file);
    const obstacle = fileAbove(path);
    if (obstacle !== undefined) setAside(obstacle);
    if (!(await isReplaceable(path, file, isScript))) setAside(path);
    mkdirSync(dirname(path), { recursive: true });
    const source = join(downloaded.folder, file.sha256);
    if (lastUses.get(file.sha256) === file && renameOnSameDisk(source, path)) continue;
    const copy = join(downloaded.scratch, "copy");
    await copyFile(source, copy);
    renameSync(copy, path);
  }

  const others = isScript ? [] : await extraFiles(target, own);
  if (others.length === 0) return;
  const more = others.length > MAX_FILES_NAMED ? [`${others.length - MAX_FILES_NAMED} more`] : [];
  const named = series([...others.slice(0, MAX_FILES_NAMED).map(quote), ...more], "and");
  warn(`${target} also holds ${count(others.length, "file")} that ${releaseId(release)} does not have: ${named}.`);
}

function renameOnSameDisk(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch (error) {
    if (errorCode(error) === "EXDEV") return false;
    throw error;
  }
}

/** A file that is in the way of one of the parent folders of `path`. */
function fileAbove(path: string): string | undefined {
  for (let above = dirname(path); ; above = dirname(above)) {
    if (existsSync(above)) return statSync(above).isDirectory() ? undefined : above;
  }
}

/** Whether `path` is a plain file with exactly these bytes. */
export async function hasFile(path: string, { size, sha256: hash }: Fingerprint): Promise<boolean> {
  const stats = existsSync(path) ? lstatSync(path) : undefined;
  return stats?.isFile() === true && stats.size === size && (await digest(() => createReadStream(path))) === hash;
}

export async function isReplaceable(path: string, file: PlacedFile, isScript: boolean): Promise<boolean> {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (stats === undefined) return true;
  if (!stats.isFile()) return false;
  if (await hasFile(path, file)) return true;
  // git on Windows gives a committed script other line ends, which is no edit.
  if (!isScript || stats.size > MAX_SCRIPT_BYTES) return false;
  const text = await unlessRefused([], () => publishedBytes(path, readFileSync(path)));
  return text !== undefined && sha256(text) === file.sha256;
}

/** An unused name such as `plots.edited.csv`. The extension stays last, so that the file still opens in its program. */
function freeNameBeside(path: string, taken: ReadonlySet<string>): string {
  const extension = /^\.[A-Za-z]\w*$/.test(extname(path)) ? extname(path) : "";
  const stem = path.slice(0, path.length - extension.length);
  for (let number = 1; ; number++) {
    const name = `${stem}.edited${number === 1 ? "" : `-${number}`}${extension}`;
    if (!taken.has(name) && lstatSync(name, { throwIfNoEntry: false }) === undefined) return name;
  }
}

async function extraFiles(folder: string, own: ReadonlySet<string>): Promise<string[]> {
  const others: string[] = [];
  for await (const path of walk(new FolderTree(folder), "")) {
    if (!own.has(join(folder, path)) && !isSystemFile(splitPath(path)[1])) others.push(path);
  }
  return others;
}

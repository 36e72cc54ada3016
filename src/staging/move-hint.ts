import { notPlain } from "../kinds/kind.js";
import { finding, type Finding } from "../model/finding.js";
import { suggestName } from "../model/name.js";
import { splitId, type ReleaseId } from "../model/release.js";
import { entryAt, splitPath, type Entry, type Tree } from "../model/tree.js";
import { isVersion, nextFreeVersion } from "../model/version.js";
import type { Published } from "../store/published.js";
import { releasesByFolder } from "./releases.js";
import { isLeftover, scanFolder, type Stray } from "./scan.js";

export interface StagingArea {
  readonly tree: Tree;
  readonly staging: string;
  readonly published: Published;
}

/** A script's file name, also with the `.fs` or `.txt` that an editor or browser may give it. */
const SCRIPT_NAME = /^(.*?)\.(py|fsx?)(\.txt)?$/i;

/** The finding for something in the staging area that is no package. */
export async function strayFinding({ path, type, message }: Stray, area: StagingArea): Promise<Finding> {
  if (isLeftover(path)) {
    const left = "This is an unfinished copy, left by an `accession` command that was interrupted.";
    return finding(
      "layout",
      { file: path },
      left,
      "Delete it, and run that command again. Files may be missing from it.",
    );
  }
  if (message === undefined) return notPlain(path, type);
  const [parent, name] = splitPath(path);
  const folder = parent === area.staging ? undefined : splitPath(parent)[1];
  if (type === "folder" || SCRIPT_NAME.test(name)) {
    return finding("layout", { file: path }, message, await moveHint(path, type, area, folder));
  }
  const owner = folder ?? "<name>";
  const target = freeVersion("1.0.0", await publishedVersions(owner, area));
  const hint = `Remove it. If it is part of a data package, move it into \`${area.staging}/${owner}/${owner}@${target}/\`.`;
  return finding("layout", { file: path }, message, hint);
}

/** Says where a package belongs: by its frontmatter, or else by its name. The suggested path is always free. */
export async function moveHint(path: string, type: Entry["type"], area: StagingArea, folder?: string): Promise<string> {
  const [, stem = splitPath(path)[1], extension] = SCRIPT_NAME.exec(splitPath(path)[1]) ?? [];
  const stated = type === "file" ? await idInScript(area.tree, path) : undefined;
  const id = stated ?? guessId(stem, folder);
  const published = await publishedVersions(id.name, area);
  const version = freeVersion(id.version, [...published, ...(await stagedVersions(id.name, area))]);
  const move = `Move it to \`${area.staging}/${id.name}/${id.name}@${version}${endingFor(extension)}\``;
  if (version === id.version) return `${move}.`;
  const reason = published.includes(id.version) ? "is published, and can never change" : "is already staged";
  return `${move}, and write that version inside it too: ${id.version} ${reason}. If it is only a spare copy, remove it.`;
}

export async function idInScript(tree: Tree, path: string): Promise<ReleaseId | undefined> {
  const { statedId } = await import("../kinds/arc-script/stated-id.js");
  return statedId(tree, path);
}

function guessId(stem: string, folder: string | undefined): ReleaseId {
  const [writtenName, writtenVersion] = splitId(stem);
  const name = writtenVersion === "" && folder !== undefined ? folder : suggestName(writtenName);
  const rest = writtenVersion || stem.slice(name.length);
  if (isVersion(rest)) return { name, version: rest };
  const [major = 1, minor = 0, patch = 0] = rest.match(/\d{1,9}/g)?.map(Number) ?? [];
  return { name, version: `${major}.${minor}.${patch}` };
}

async function publishedVersions(name: string, { published }: StagingArea): Promise<string[]> {
  const releases = await releasesByFolder(published)(name);
  return releases.map(({ version }) => version);
}

async function stagedVersions(name: string, { tree, staging }: StagingArea): Promise<string[]> {
  const folder = await entryAt(tree, `${staging}/${name}`);
  if (folder === undefined) return [];
  const { packages } = await scanFolder(tree, staging, folder);
  return packages.map(({ version }) => version);
}

function freeVersion(version: string, taken: readonly string[]): string {
  return taken.includes(version) ? nextFreeVersion(version, taken) : version;
}

function endingFor(extension: string | undefined): string {
  if (extension === undefined) return "";
  return /py/i.test(extension) ? ".py" : ".fsx";
}

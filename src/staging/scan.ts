import type { StagedPackage } from "../kinds/kind.js";
import { KINDS } from "../kinds/kinds.js";
import { isSystemFile, nameFault } from "../model/name.js";
import { splitId, type CatalogRow } from "../model/release.js";
import { splitPath, withParents, type Entry, type Tree } from "../model/tree.js";
import { isVersion } from "../model/version.js";
import { quote } from "../text/wording.js";

export interface Stray {
  readonly path: string;
  readonly type: Entry["type"];
  /** Why a plain file or folder does not belong there. */
  readonly message?: string;
}

/** One name's folder in the staging area. */
export interface ScannedFolder {
  readonly name: string;
  readonly packages: readonly StagedPackage[];
  /** The entries that are not packages. */
  readonly strays: readonly Stray[];
  /** Set if the folder's name is not a valid package name: the reason, and the folder's first file. */
  readonly misnamed?: { readonly reason: string; readonly file: string };
}

/** Version 1.0 wrote to `<name>.<process>.part`. A scratch folder lies here only if the staging area is on a disk of its own. */
const LEFTOVER = /(@.+\.\d+\.part|\/\.accession-[0-9a-f]{8}-\d+-\w{6})$/;

/** Whether an interrupted command left this in the staging area. */
export function isLeftover(path: string): boolean {
  return LEFTOVER.test(path);
}

export function isIgnored({ name, type }: Entry): boolean {
  return (
    type !== "symlink" &&
    (isSystemFile(name) || (type === "file" && /^(readme\.md|\.git(keep|attributes|ignore))$/i.test(name)))
  );
}

/** Reads the names in one entry of the staging area, and no file's content. */
export async function scanFolder(tree: Tree, staging: string, folder: Entry): Promise<ScannedFolder> {
  const { name, type } = folder;
  const path = `${staging}/${name}`;
  const refused = (stray: Stray): ScannedFolder => ({ name, packages: [], strays: [stray] });
  if (type === "file" || (type === "folder" && isVersion(splitId(name)[1]))) {
    const message = "This lies directly in the staging area, but each package belongs in a folder with its name.";
    return refused({ path, type, message });
  }
  if (type !== "folder" || isLeftover(path)) return refused({ path, type });

  const entries = (await tree.list(path)).filter((entry) => !isIgnored(entry));
  if (entries.some((entry) => entry.name === ".git")) return refused({ path, type: "submodule" });
  const [first] = entries;
  const reason = nameFault(name);
  if (first !== undefined && reason !== undefined) {
    return { name, packages: [], strays: [], misnamed: { reason, file: `${path}/${first.name}` } };
  }

  const results = entries.map((entry) => identify(staging, name, entry));
  return {
    name,
    packages: results.filter((result): result is StagedPackage => "kind" in result),
    strays: results.filter((result): result is Stray => "type" in result),
  };
}

/** The folders that reserve their name. Where names differ only by case, only those with a package do. */
export async function foldersWithClaim(tree: Tree, staging: string, entries: readonly Entry[]): Promise<string[]> {
  const spellings = new Map<string, number>();
  for (const { name } of entries) spellings.set(name.toLowerCase(), (spellings.get(name.toLowerCase()) ?? 0) + 1);
  const claims: string[] = [];
  for (const entry of entries) {
    if (spellings.get(entry.name.toLowerCase()) === 1 || (await scanFolder(tree, staging, entry)).packages.length > 0) {
      claims.push(entry.name);
    }
  }
  return claims;
}

function identify(staging: string, folder: string, entry: Entry): StagedPackage | Stray {
  const { type } = entry;
  const path = `${staging}/${folder}/${entry.name}`;
  const refuse = (message: string): Stray => ({ path, type, message });
  if (type !== "file" && type !== "folder") return { path, type };

  const kind = KINDS.find((known) => known.endingOf(entry) !== undefined);
  const ending = kind?.endingOf(entry);
  if (kind === undefined || ending === undefined) {
    return refuse(
      `${quote(entry.name)} is not a package: a script's file name ends in .py or .fsx, and a data package is a folder.`,
    );
  }
  const [name, version] = splitId(entry.name.slice(0, entry.name.length - ending.length));
  if (version === "") {
    return refuse(`${quote(entry.name)} has no version; expected the name, then @, then the version.`);
  }
  if (!isVersion(version)) {
    return refuse(
      `The version is ${quote(version)}; expected three numbers without leading zeros, such as 1.0.0 or 1.0.0-beta.1.`,
    );
  }
  if (name !== folder) return refuse(`This is named ${quote(name)}, but lies in the folder ${quote(folder)}.`);
  return { name, version, path, ending, kind };
}

/** Tells whether a path is one of the chosen ones, lies inside one, or leads to one. */
export type Scope = (path: string) => boolean;

export const EVERYTHING: Scope = () => true;

export function scopeOf(paths: readonly string[]): Scope {
  const chosen = new Set(paths);
  const leading = new Set(paths.flatMap(withParents));
  const isInside = (path: string): boolean => chosen.has(path) || (path !== "" && isInside(splitPath(path)[0]));
  return (path) => leading.has(path) || isInside(path);
}

/** The names in use, published or staged, looked up without regard to case. */
export class NamesInUse {
  readonly #published: ReadonlyMap<string, CatalogRow>;
  readonly #folders = new Map<string, string[]>();

  /** Of folders that clash, the earlier in `folders` keeps the name. */
  constructor(catalog: readonly CatalogRow[], folders: readonly string[]) {
    this.#published = new Map(catalog.map((row) => [row.name.toLowerCase(), row]));
    for (const folder of folders) this.#folders.set(folder.toLowerCase(), [...this.folders(folder), folder]);
  }

  published(name: string): CatalogRow | undefined {
    return this.#published.get(name.toLowerCase());
  }

  folders(name: string): readonly string[] {
    return this.#folders.get(name.toLowerCase()) ?? [];
  }
}

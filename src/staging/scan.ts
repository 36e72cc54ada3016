import { finding, type Finding } from "../model/finding.js";
import { languageOf, type Language } from "../model/language.js";
import { isSystemFile, nameFault, suggestName } from "../model/name.js";
import { notPlain } from "../model/not-plain.js";
import { splitId, type ReleaseId } from "../model/release.js";
import type { Entry, Tree } from "../model/tree.js";
import { isVersion } from "../model/version.js";
import { quote } from "../text/wording.js";

/** A package as its path names it. */
export interface StagedPackage extends ReleaseId {
  readonly path: string;
  /** A script's language. A data package, which is a folder, has none. */
  readonly language: Language | undefined;
}

/** One name's folder. */
export interface NameFolder {
  readonly name: string;
  readonly packages: readonly StagedPackage[];
  readonly findings: readonly Finding[];
}

export function isIgnored({ name, type }: Entry): boolean {
  return (
    type !== "symlink" &&
    (isSystemFile(name) || (type === "file" && /^(readme\.md|\.git(keep|attributes|ignore))$/i.test(name)))
  );
}

/** Reads the names in one entry of the staging area, and no file's content. */
export async function scanFolder(tree: Tree, staging: string, folder: Entry): Promise<NameFolder> {
  const { name } = folder;
  const path = `${staging}/${name}`;
  const refused = (fault: Finding): NameFolder => ({ name, packages: [], findings: [fault] });
  if (folder.type === "file" || (folder.type === "folder" && isVersion(splitId(name)[1]))) {
    return refused(
      finding(
        "layout",
        { file: path },
        "This lies directly in the staging area, but each package belongs in a folder with its name.",
        moveHint(staging, folder),
      ),
    );
  }
  if (folder.type !== "folder") return refused(notPlain(path, folder.type));
  const entries = (await tree.list(path)).filter((entry) => !isIgnored(entry));
  if (entries.some((entry) => entry.name === ".git")) return refused(notPlain(path, "submodule"));
  const fault = entries.length === 0 ? undefined : nameFault(name);
  if (fault !== undefined) {
    const file = `${path}/${entries[0]?.name ?? ""}`;
    return refused(
      finding(
        "name",
        { file },
        `${quote(name)} cannot be a package's name: ${fault}.`,
        `Rename the folder and what is in it, for instance to \`${suggestName(name)}\`.`,
      ),
    );
  }
  const results = entries.map((entry) => identify(staging, name, entry));
  return {
    name,
    packages: results.filter((result): result is StagedPackage => "path" in result),
    findings: results.filter((result): result is Finding => "rule" in result),
  };
}

/** The names that folders hold. Of those that differ only by case, one with no package in it has no claim. */
export async function foldersWithClaim(tree: Tree, staging: string, entries: readonly Entry[]): Promise<string[]> {
  const spellings = new Map<string, number>();
  for (const { name } of entries) spellings.set(name.toLowerCase(), (spellings.get(name.toLowerCase()) ?? 0) + 1);
  const claims: string[] = [];
  for (const entry of entries) {
    if (spellings.get(entry.name.toLowerCase()) === 1 || (await scanFolder(tree, staging, entry)).packages.length > 0)
      claims.push(entry.name);
  }
  return claims;
}

function identify(staging: string, folder: string, entry: Entry): StagedPackage | Finding {
  const path = `${staging}/${folder}/${entry.name}`;
  const refuse = (message: string): Finding =>
    finding("layout", { file: path }, message, moveHint(staging, entry, folder));
  if (entry.type !== "file" && entry.type !== "folder") return notPlain(path, entry.type);
  const language = entry.type === "file" ? languageOf(entry.name) : undefined;
  if (entry.type === "file" && language === undefined) {
    return refuse(
      `${quote(entry.name)} is not a package: a script's file name ends in .py or .fsx, and a data package is a folder.`,
    );
  }
  const [name, version] = splitId(
    language === undefined ? entry.name : entry.name.slice(0, entry.name.lastIndexOf(".")),
  );
  if (version === "")
    return refuse(`${quote(entry.name)} has no version; expected the name, then @, then the version.`);
  if (!isVersion(version))
    return refuse(
      `The version is ${quote(version)}; expected three numbers without leading zeros, such as 1.0.0 or 1.0.0-beta.1.`,
    );
  if (name !== folder) return refuse(`This is named ${quote(name)}, but lies in the folder ${quote(folder)}.`);
  return { name, version, path, language };
}

/** Guesses the path that was meant. */
function moveHint(staging: string, entry: Entry, folder?: string): string {
  const [, stem = entry.name, extension = ""] = /^(.*?)\.(py|fsx?)(\.txt)?$/i.exec(entry.name) ?? [];
  const [written, version] = splitId(stem);
  if (entry.type === "file" && extension === "") {
    return `Remove it. If it is part of a data package, move it into \`${staging}/${folder ?? "<name>"}/${folder ?? "<name>"}@1.0.0/\`.`;
  }
  const name = version === "" && folder !== undefined ? folder : suggestName(written);
  const [major = 1, minor = 0, patch = 0] = (version || stem.slice(name.length)).match(/\d+/g)?.map(Number) ?? [];
  const ending = extension === "" ? "" : /py/i.test(extension) ? ".py" : ".fsx";
  return `Move it to \`${staging}/${name}/${name}@${isVersion(version) ? version : `${major}.${minor}.${patch}`}${ending}\`.`;
}

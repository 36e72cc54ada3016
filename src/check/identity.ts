/** Rules that keep one name and version from meaning two things. */
import { finding, type Finding, type Place } from "../model/finding.js";
import { nameFault } from "../model/name.js";
import { releaseId, type Candidate, type CatalogRow, type Release } from "../model/release.js";
import { splitPath } from "../model/tree.js";
import type { StagedPackage } from "../staging/scan.js";
import { quote } from "../text/wording.js";

/** The names in use, published or staged, by their lower-case form. */
export class Names {
  readonly #published: ReadonlyMap<string, CatalogRow>;
  readonly #folders = new Map<string, string[]>();

  /** Of folders that clash, the earlier in `folders` keeps the name. */
  constructor(catalog: readonly CatalogRow[], folders: readonly string[]) {
    this.#published = new Map(catalog.map((row) => [row.name.toLowerCase(), row]));
    for (const folder of folders)
      this.#folders.set(folder.toLowerCase(), [...(this.#folders.get(folder.toLowerCase()) ?? []), folder]);
  }

  caseClash({ name, path }: StagedPackage): Finding | undefined {
    const holder = this.#published.get(name.toLowerCase())?.name ?? this.#folders.get(name.toLowerCase())?.[0] ?? name;
    if (holder === name) return undefined;
    const message = `The name ${quote(name)} differs from the existing ${quote(holder)} only by case, which Windows and macOS cannot tell apart.`;
    return finding(
      "name",
      { file: path },
      message,
      `Write \`${holder}\` if this is a version of that package, or choose another name.`,
    );
  }

  /** Where `name-mismatch` is lowered, a script takes the name in its frontmatter, but never someone else's. */
  claimFault(name: string, staged: StagedPackage, place: Place): Finding | undefined {
    const row = this.#published.get(name.toLowerCase());
    const holder = this.#folders.get(name.toLowerCase())?.find((folder) => folder !== staged.name);
    const foreign = row !== undefined && (row.name !== name || !row.stagedAs?.includes(staged.name));
    const taken =
      holder === undefined
        ? foreign
          ? "another package was published under it"
          : undefined
        : `the folder ${quote(holder)} holds it`;
    const fault = nameFault(name) ?? taken;
    return fault === undefined
      ? undefined
      : finding(
          "name",
          place,
          `This cannot be published as ${quote(name)}: ${fault}.`,
          `Write \`Name: ${staged.name}\`.`,
        );
  }
}

/** `senior` are the versions that have the better claim: those published, and those staged ahead of this one. */
export function versionClash(staged: StagedPackage, senior: readonly (StagedPackage | Release)[]): Finding | undefined {
  const rival = senior.find(({ version }) => version.toLowerCase() === staged.version.toLowerCase());
  if (rival === undefined) return undefined;
  if (rival.version !== staged.version) {
    const message = `The version ${staged.version} differs from the existing ${rival.version} only by case, which Windows and macOS cannot tell apart.`;
    return finding("name", { file: staged.path }, message, "Choose another version.");
  }
  const where =
    "path" in rival ? `staged as ${splitPath(rival.path)[1]}` : `published from ${rival.stagedAs ?? rival.name}`;
  return finding(
    "duplicate",
    { file: staged.path },
    `${releaseId(rival)} is already ${where}, and a version can be only one package.`,
    "Remove one of the two, or give this one another version.",
  );
}

/** Two folders can claim one name only through their frontmatter. */
export function* rivalClaims(candidates: readonly Candidate[]): Generator<Finding> {
  const claimants = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const { name, stagedAs = name } = candidate.record;
    const first = claimants.get(name.toLowerCase()) ?? candidate;
    claimants.set(name.toLowerCase(), first);
    if (first.record.name !== name || (first.record.stagedAs ?? first.record.name) !== stagedAs) {
      yield finding(
        "duplicate",
        { file: candidate.path },
        `The name ${quote(name)} is also claimed by ${first.path}.`,
        `Write \`Name: ${stagedAs}\`.`,
      );
    }
  }
}

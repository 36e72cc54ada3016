import type { StagedPackage } from "../kinds/kind.js";
import type { Release } from "../model/release.js";
import { stagedPath } from "../staging/releases.js";
import type { IdentifiedPackage, RuleContext } from "./rule.js";

/** A package that has the same version as the one being checked, ignoring case, and takes precedence over it. */
export type Conflict = StagedPackage | Release;

const clashesWith =
  ({ version }: StagedPackage) =>
  (other: Conflict): boolean =>
    other.version.toLowerCase() === version.toLowerCase();

export function conflictAmong(others: readonly Conflict[], staged: StagedPackage): Conflict | undefined {
  return others.find(clashesWith(staged));
}

/** Searches the staged packages that take precedence, and the releases published from the same folder. */
export function conflictInFolder(
  { staged, folder, release }: IdentifiedPackage,
  { staging, scope }: RuleContext,
): Conflict | undefined {
  const isPublished = (path: string): boolean => folder.releases.some((known) => stagedPath(staging, known) === path);
  // What is published comes first, then what was staged before, then what is being checked.
  const rank = ({ path }: StagedPackage): number => (isPublished(path) ? 0 : 1 + Number(scope(path)));
  const clashing = folder.packages.filter(clashesWith(staged)).sort((a, b) => rank(a) - rank(b));
  const ahead = clashing.slice(0, clashing.indexOf(staged));
  const published = folder.releases.filter((other) => other !== release);
  return conflictAmong([...ahead, ...published], staged);
}

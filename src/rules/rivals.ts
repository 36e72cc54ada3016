import type { StagedPackage } from "../kinds/kind.js";
import type { Release } from "../model/release.js";
import type { IdentifiedPackage } from "./rule.js";

/** A package that has the same version as another, but for case at most, and the better claim to it. */
export type Rival = StagedPackage | Release;

export function rivalAmong(others: readonly Rival[], { version }: StagedPackage): Rival | undefined {
  return others.find((other) => other.version.toLowerCase() === version.toLowerCase());
}

/** Looks among what is staged ahead of a package, and what is published from its folder. */
export function rivalInFolder({ staged, folder, release }: IdentifiedPackage): Rival | undefined {
  const ahead = folder.byPrecedence.slice(0, folder.byPrecedence.indexOf(staged));
  const published = folder.releases.filter((other) => other !== release);
  return rivalAmong([...ahead, ...published], staged);
}

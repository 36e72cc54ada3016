import type { Lockfile } from "../model/generated/lockfile.js";
import { releaseId } from "../model/release.js";

/** How a lockfile differs from the one that it replaces, a phrase for each difference. */
export function lockChanges(before: Lockfile | undefined, after: Lockfile): string[] {
  const earlier = new Map(before?.packages.map((locked) => [locked.name, locked]));
  const changes = after.packages.flatMap((locked) => {
    const { name, version, requested } = locked;
    const was = earlier.get(name);
    if (was === undefined) return `added ${releaseId(locked)}`;
    if (was.version !== version) return `${name} ${was.version} -> ${version}`;
    return was.requested === requested ? [] : `${name} stays at ${version}, now asked for as ${requested}`;
  });
  const kept = new Set(after.packages.map(({ name }) => name));
  for (const locked of earlier.values()) if (!kept.has(locked.name)) changes.push(`dropped ${releaseId(locked)}`);
  if (before?.registry !== after.registry) changes.push(`the registry is ${after.registry ?? "not named"}`);
  return changes.length > 0 ? changes : ["the packages are in another order"];
}

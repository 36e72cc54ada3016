import { splitPath, withParents } from "../model/tree.js";

/** Tells whether a path is one of the chosen ones, lies inside one, or leads to one. */
export type Scope = (path: string) => boolean;

export const EVERYTHING: Scope = () => true;

export function scopeOf(paths: readonly string[]): Scope {
  const chosen = new Set(paths);
  const leading = new Set(paths.flatMap(withParents));
  const isInside = (path: string): boolean => chosen.has(path) || (path !== "" && isInside(splitPath(path)[0]));
  return (path) => leading.has(path) || isInside(path);
}

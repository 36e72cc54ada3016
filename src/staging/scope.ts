import { withParents } from "../model/tree.js";

/** Tells whether a path is one of the chosen ones, lies inside one, or leads to one. */
export type Scope = (path: string) => boolean;

export const EVERYTHING: Scope = () => true;

export function scopeOf(paths: readonly string[]): Scope {
  const chosen = new Set(paths);
  const leading = new Set(paths.flatMap(withParents));
  return (path) => leading.has(path) || withParents(path).some((above) => chosen.has(above));
}

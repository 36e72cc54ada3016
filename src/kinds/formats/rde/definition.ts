/** Which of several templates, or of several `metadata-def.json`, a file belongs to. Nothing in the files says so. */

/** Every RDE project has these folders, so sharing one of them means nothing. */
const COMMON_FOLDERS = new Set([
  "container",
  "data",
  "input",
  "inputdata",
  "invoice",
  "meta",
  "metadata",
  "tasksupport",
  "template",
  "templates",
]);

/**
 * The definition whose path shares most folder names with the file's; of those, the nearest above it; and of those, the
 * one by which it has fewest faults. Nothing if the best match is an invalid definition, given as `undefined`.
 */
export function definitionFor<T>(
  path: string,
  definitions: ReadonlyMap<string, T | undefined>,
  countFaults: (definition: T) => number,
): T | undefined {
  const folders = foldersOf(path);
  const alike = best([...definitions], ([other]) => countShared(folders, foldersOf(other)));
  const nearest = best(alike, ([other]) => depthAbove(folders, foldersOf(other)));
  const fitting = best(nearest, ([, definition]) => (definition === undefined ? 0 : -countFaults(definition)));
  return fitting[0]?.[1];
}

function best<T>(candidates: readonly T[], score: (candidate: T) => number): readonly T[] {
  if (candidates.length < 2) return candidates;
  const scores = candidates.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b));
  return candidates.filter((_, at) => scores[at] === highest);
}

function foldersOf(path: string): string[] {
  return path.split("/").slice(0, -1);
}

function countShared(folders: readonly string[], others: readonly string[]): number {
  return folders.filter((name) => !COMMON_FOLDERS.has(name) && others.includes(name)).length;
}

/** The depth of the folder that a definition governs, or -1 if the file is not in it. `tasksupport` serves its parent. */
function depthAbove(folders: readonly string[], others: readonly string[]): number {
  const governed = others.at(-1) === "tasksupport" ? others.slice(0, -1) : others;
  return governed.every((name, at) => name === folders[at]) ? governed.length : -1;
}

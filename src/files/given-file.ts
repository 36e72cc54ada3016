import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { UsageError } from "../model/errors.js";
import { unlessAbsent } from "./folder-tree.js";

/** Reads a file that a user named, starting from the folder `from`. */
export function readGivenFile(from: string, given: string): Buffer {
  const path = resolve(from, given);
  const bytes = unlessAbsent(() => readFileSync(path));
  if (bytes === undefined) throw new UsageError(`There is no file ${path}.`, "Check the path.");
  return bytes;
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** A relative path with `/` on every system. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).split(sep).join("/");
}

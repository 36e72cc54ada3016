/** The files by which a package could tell git to commit other bytes than those that were checked. */
import { isSystemFile } from "../../../model/name.js";

export function isGitAttributes(path: string): boolean {
  return /(^|\/)\.gitattributes$/i.test(path);
}

export function isGitIgnore(path: string): boolean {
  return /(^|\/)\.gitignore$/i.test(path);
}

/** Matches an attribute that converts content, or that with `!` undoes the staging area's `-text`. */
const CONVERTING = /^!?(text|crlf|eol|filter|ident|working-tree-encoding)(=|$)/;

/** The number of the first line that can change or drop a file. */
export function firstHarmfulLine(path: string, text: string): number | undefined {
  const at = text.split("\n").findIndex((line) => {
    const [pattern = "", ...attributes] = line.trim().split(/\s+/);
    if (pattern === "" || pattern.startsWith("#")) return false;
    if (isGitIgnore(path)) return !pattern.startsWith("!") && !isSystemFile(pattern.replace(/^\*\*\/|\/$/g, ""));
    return attributes.some((attribute) => CONVERTING.test(attribute));
  });
  return at < 0 ? undefined : at + 1;
}

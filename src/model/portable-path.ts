import { quote } from "../text/wording.js";
import { isWindowsDevice } from "./name.js";
import { splitPath } from "./tree.js";

/** Leaves room for the folders above a package within what git and archives handle. */
const MAX_PATH_BYTES = 1024;

/** Why a relative path cannot be written safely on every system, as the end of a sentence; nothing if it can. */
export function pathFault(path: string): string | undefined {
  if (Buffer.byteLength(path) > MAX_PATH_BYTES) return `it is longer than ${MAX_PATH_BYTES} bytes`;
  const parts = path.split("/");
  if (path.startsWith("/") || parts.includes("..")) return "it leads out of its folder";
  if (path.includes("\\")) return 'it holds a backslash, and only "/" may separate folders';
  for (const part of parts) {
    const reserved = /[<>:"|?*\p{Cc}\u2028\u2029]/u.exec(part)?.[0];
    if (part === "") return "one of its names is empty";
    if (part === ".") return 'it has "." as a folder, and a path is written without "./"';
    if (reserved !== undefined) return `Windows does not allow ${JSON.stringify(reserved)} in a name`;
    if (/[. ]$/.test(part)) return "Windows does not allow a name to end in a dot or a space";
    if (isWindowsDevice(part)) return `Windows reserves ${JSON.stringify(part)} for a device`;
    if (/^(\.git|git~1)$/i.test(part.replace(/\p{Cf}/gu, ""))) return "git would take it for a repository of its own";
    if (part.includes("\ufffd")) return "its name is not UTF-8";
    if (Buffer.byteLength(part) > 255) return "one of its names is longer than 255 bytes";
  }
  return undefined;
}

/** The form in which paths are matched. macOS writes ü as u and a mark, and most editors as one character. */
export function composed(path: string): string {
  return path.normalize("NFC");
}

/** How Windows and macOS compare names. */
function foldedPath(path: string): string {
  return composed(path).toLowerCase();
}

/** Records how a path and its folders are spelt, and reports a clash with an earlier spelling. */
export function spellingClash(
  path: string,
  spellings: Map<string, string>,
): [message: string, hint: string] | undefined {
  for (let part = path; part !== ""; part = splitPath(part)[0]) {
    const first = spellings.get(foldedPath(part)) ?? part;
    spellings.set(foldedPath(part), first);
    if (first === part) continue;
    const how = composed(first) === composed(part) ? "Unicode form" : "case";
    return [
      `${quote(part)} differs from ${quote(first)} only by ${how}, so on Windows or macOS one would replace the other.`,
      "Rename one of them.",
    ];
  }
  return undefined;
}

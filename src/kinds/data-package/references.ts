/** The ways in which manifests point at files. */
import { composed } from "../../model/portable-path.js";

/** Whether a reference has a scheme, such as https: or s3:, and so is not a path in the package. */
export function hasUriScheme(reference: string): boolean {
  return /^[a-z][a-z0-9+.-]+:/i.test(reference);
}

/** The paths that match a pattern in which `*` is any text. It uses no regular expression, as the pattern is untrusted. */
export function globMatches(pattern: string, paths: readonly string[]): string[] {
  const [first = "", ...pieces] = composed(pattern).replaceAll("**/", "*").split("*");
  const last = pieces.pop();
  const matches = (path: string): boolean => {
    if (last === undefined) return path === first;
    const end = pieces.reduce(
      (from, piece) => (path.includes(piece, from) ? path.indexOf(piece, from) + piece.length : Infinity),
      first.length,
    );
    return path.startsWith(first) && path.endsWith(last) && end <= path.length - last.length;
  };
  return paths.filter((path) => matches(composed(path)));
}

/** The path that a relative URI stands for, with no `./` before it or `/` after it. */
export function decodedPath(uri: string): string {
  const path = uri.replace(/^(\.\/)+|\/$/g, "");
  try {
    return composed(decodeURIComponent(path));
  } catch {
    return composed(path);
  }
}

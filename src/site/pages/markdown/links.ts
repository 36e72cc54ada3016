/** Points links and images at a package's own files and headings. No address is kept that was not looked up. */
import { posix } from "node:path";
import type { Token } from "markdown-it";
import { composed } from "../../../model/portable-path.js";
import { splitPath, withParents } from "../../../model/tree.js";

/** The package that a README belongs to. Paths are in composed form. */
export interface Surroundings {
  /** The README's own. */
  readonly path: string;
  /** Where the site serves each file, from its root. */
  readonly served: ReadonlyMap<string, string>;
  /** The files that are raster images. */
  readonly images: ReadonlySet<string>;
}

export const OUTSIDE_ADDRESS = /^(https?:\/\/|mailto:)/i;
/** None of the page's own ids starts like this. */
const ID_PREFIX = "readme-";

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The path in the package that an address in the file `from` names. */
export function pathOf(address: string, from: string): string {
  const path = composed(decoded(address.split(/[?#]/, 1).join("")));
  if (path === "") return from;
  return posix.join(path.startsWith("/") ? "." : splitPath(from)[0], path).replace(/\/$/, "");
}

/** Gives each heading the id that it would have on GitHub, after a prefix. */
export function nameHeadings(tokens: readonly Token[]): void {
  const repeats = new Map<string, number>();
  for (const [at, token] of tokens.entries()) {
    if (token.type !== "heading_open") continue;
    const words = tokens[at + 1]?.children?.filter(({ type }) => type === "text" || type === "code_inline") ?? [];
    const text = words.map(({ content }) => content.toLowerCase()).join("");
    const slug = text.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    let id = slug;
    while (repeats.has(id)) {
      repeats.set(slug, (repeats.get(slug) ?? 0) + 1);
      id = `${slug}-${repeats.get(slug) ?? 0}`;
    }
    repeats.set(id, 0);
    token.attrSet("id", ID_PREFIX + id);
  }
}

type Attributes = [name: string, value: string][];

/** The attributes of a link to an address; nothing if it leads nowhere. */
export function linkResolver(root: string, within?: Surroundings): (address: string) => Attributes | undefined {
  const folders = new Set([...(within?.served.keys() ?? [])].flatMap((path) => withParents(splitPath(path)[0])));
  return (address) => {
    if (OUTSIDE_ADDRESS.test(address)) return Object.entries({ href: address, rel: "nofollow ugc" });
    if (within === undefined) return undefined;
    const path = pathOf(address, within.path);
    const [, heading = ""] = address.split("#", 2);
    if (path === within.path) {
      const id = heading === "" ? "readme" : ID_PREFIX + decoded(heading).toLowerCase();
      return [["href", `#${id}`]];
    }
    const served = within.served.get(path);
    if (served !== undefined) return Object.entries({ href: root + served, download: splitPath(path)[1] });
    return folders.has(path) || path === "." ? [["href", "#files"]] : undefined;
  };
}

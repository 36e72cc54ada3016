import type { Content } from "../model/tree.js";

/** One file of the site. Most are made only when they are written or asked for, so that few are in memory at once. */
export interface SiteFile {
  readonly path: string;
  readonly content: Content;
}

export function lazyFile(path: string, make: () => string | Buffer | Promise<string | Buffer>): SiteFile {
  return {
    path,
    async *content() {
      const made = await make();
      yield typeof made === "string" ? Buffer.from(made) : made;
    },
  };
}

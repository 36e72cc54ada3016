import { join } from "node:path";
import { writeContent } from "../files/write-file.js";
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

export interface Written {
  readonly files: number;
  readonly bytes: number;
}

export async function writeFiles(out: string, siteFiles: Iterable<SiteFile>): Promise<Written> {
  let files = 0;
  let bytes = 0;
  for (const { path, content } of siteFiles) {
    files++;
    bytes += await writeContent(join(out, path), content);
  }
  return { files, bytes };
}

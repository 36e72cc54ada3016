import { join } from "node:path";
import { writeContent, writeWhole } from "../files/write-file.js";
import { bytesOf, type Content } from "../model/tree.js";

/** One file of the site. */
export type SiteFile = LazyFile | { readonly path: string; readonly content: Content };

/** Is made only when it is written or asked for, so that few are in memory at once. */
interface LazyFile {
  readonly path: string;
  readonly make: () => string | Buffer | Promise<string | Buffer>;
}

export function lazyFile(path: string, make: LazyFile["make"]): SiteFile {
  return { path, make };
}

export async function wholeContent(file: SiteFile): Promise<string | Buffer> {
  return "make" in file ? file.make() : bytesOf(file.content);
}

export interface Written {
  readonly files: number;
  readonly bytes: number;
}

export async function writeFiles(out: string, siteFiles: Iterable<SiteFile>): Promise<Written> {
  let files = 0;
  let bytes = 0;
  for (const file of siteFiles) {
    const target = join(out, file.path);
    files++;
    bytes += "make" in file ? writeWhole(target, await file.make()) : await writeContent(target, file.content);
  }
  return { files, bytes };
}

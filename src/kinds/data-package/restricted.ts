import type { StagedFile } from "../../model/release.js";
import { contentFrom } from "../../model/tree.js";
import { DATA_KINDS } from "../data-kinds.js";
import { PackageFolder } from "./package-folder.js";

/**
 * Whether a format says that these files must not be public. It is asked of releases too, because one may have been
 * published before its format's restriction was enforced.
 */
export async function isRestricted<File extends Omit<StagedFile, "content">>(
  files: readonly File[],
  read: (file: File) => Promise<Buffer>,
): Promise<boolean> {
  const staged = files.map((file) => ({ ...file, content: contentFrom(() => read(file)) }));
  const folder = new PackageFolder("", staged);
  for (const kind of DATA_KINDS) {
    if ((await kind.restriction?.(folder)) !== undefined) return true;
  }
  return false;
}

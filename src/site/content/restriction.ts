import { PackageFolder } from "../../kinds/data-package/package-folder.js";
import type { ReadableFile } from "./readable-files.js";

/** Asked anew for each build, since a release may be older than its format's restriction. */
export async function isRestricted(files: readonly ReadableFile[]): Promise<boolean> {
  const staged = files.map((file) => ({
    ...file,
    async *content() {
      yield await file.read();
    },
  }));
  const { DATA_KINDS } = await import("../../kinds/data-kinds.js");
  const folder = new PackageFolder("", staged);
  for (const kind of DATA_KINDS) {
    if ((await kind.restriction?.(folder)) !== undefined) return true;
  }
  return false;
}

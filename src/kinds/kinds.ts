import type { Release } from "../model/release.js";
import { arcScript } from "./arc-script/kind.js";
import { dataPackage } from "./data-package/kind.js";
import type { Kind } from "./kind.js";

/** A data package's format is settled only when it is read, so all formats are one entry here. */
export const KINDS: readonly Kind[] = [arcScript, dataPackage];

/** A release of a format that this version does not know is still a folder of files. */
export function kindOf(release: Pick<Release, "kind">): Kind {
  return KINDS.find((kind) => kind.includes(release)) ?? dataPackage;
}

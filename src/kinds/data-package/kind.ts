import { PACKAGE_SETTINGS, releaseId, SCRIPT_KIND } from "../../model/release.js";
import type { Tree } from "../../model/tree.js";
import { listPackage } from "./files/listing.js";
import type { HashedPackage, Kind, StagedPackage } from "../kind.js";
import { compareFolder } from "./compare.js";

/** A folder of files, in any of the formats in `data-kinds.ts`. Their code loads only when one is read. */
export const dataPackage: Kind = {
  endingOf: ({ type }) => (type === "folder" ? "" : undefined),
  includes: ({ kind }) => kind !== SCRIPT_KIND,
  stagedName: releaseId,
  hash: hashFolder,
  compare: compareFolder,
  sourceOf: () => Promise.resolve(undefined),
  metadataFile: ({ path }) => `${path}/${PACKAGE_SETTINGS}`,
};

async function hashFolder(tree: Tree, { path, name, version }: StagedPackage): Promise<HashedPackage> {
  const { files, faults } = await listPackage(tree, path);
  const read: HashedPackage["read"] = async (declared) => {
    const { readDataPackage } = await import("./read.js");
    return readDataPackage(path, files, { name, version }, declared);
  };
  return { files, faults, read };
}

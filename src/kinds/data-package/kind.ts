import {
  firstOf,
  PACKAGE_SETTINGS,
  releaseId,
  SCRIPT_KIND,
  type Release,
  type StagedFile,
} from "../../model/release.js";
import type { Tree } from "../../model/tree.js";
import { listPackage } from "../../package-folder/listing.js";
import { series, shorten } from "../../text/wording.js";
import type { HashedPackage, Kind, Mismatch, StagedPackage } from "../kind.js";

const CONVERTED =
  "If you changed nothing, git converted line ends: put `* -text` in the staging area's .gitattributes.";

/** A folder of files, in any of the formats in `data-kinds.ts`. Their code loads only when one is read. */
export const dataPackage: Kind = {
  endingOf: ({ type }) => (type === "folder" ? "" : undefined),
  includes: ({ kind }) => kind !== SCRIPT_KIND,
  stagedName: releaseId,
  takeIn: takeInFolder,
  compare: (staged, files, release) => Promise.resolve(compareFolder(staged, files, release)),
  sourceOf: () => Promise.resolve(undefined),
  metadataFile: ({ path }) => `${path}/${PACKAGE_SETTINGS}`,
};

async function takeInFolder(tree: Tree, { path, name, version }: StagedPackage): Promise<HashedPackage> {
  const { files, faults } = await listPackage(tree, path);
  const read: HashedPackage["read"] = async (declared) => {
    const { readDataPackage } = await import("./read.js");
    return readDataPackage(path, files, { name, version }, declared);
  };
  return { files, faults, read };
}

function compareFolder(staged: StagedPackage, files: readonly StagedFile[], release: Release): Mismatch {
  const before = new Map(release.files.map(({ path, sha256 }) => [path, sha256]));
  const now = new Map(files.map(({ path, sha256 }) => [path, sha256]));
  const paths = new Set([...now.keys(), ...before.keys()]);
  const changed = [...paths].filter((path) => now.get(path) !== before.get(path));
  const phrases = changed.map((path) => {
    if (!before.has(path)) return `${path} was added`;
    return now.has(path) ? `${path} was changed` : `${path} was removed`;
  });
  return {
    place: { file: `${staged.path}/${firstOf(changed)}` },
    description: shorten(series(phrases, "and"), 400),
    otherCause: CONVERTED,
  };
}

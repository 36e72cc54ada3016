/** Finds the stored files that are gone from the index, and staged bytes that can stand in for them. */
import { unlessRefused, type Finding } from "../model/finding.js";
import { verified } from "../model/hash.js";
import { releaseId, type ListedRelease, type StagedFile } from "../model/release.js";
import { splitPath, type Tree, type Write } from "../model/tree.js";
import { scanFolder } from "../staging/scan.js";
import { integrityFault } from "../store/index-file.js";
import { keptFiles } from "../store/stored-files.js";
import { removedIn, type Snapshot } from "./snapshot.js";

export interface LostFile {
  readonly fault: Finding;
  /** Set if a staged file has the hash that was published. */
  readonly restore: Write | undefined;
}

const RUN_PUBLISH = "Run `accession publish`, which restores it from the same bytes in the staging area.";

/** Only names are read, unless a file is lost. The files of a removed release are never missed. */
export async function findLostFiles(
  snapshot: Snapshot,
  index: Tree,
  releases: readonly ListedRelease[],
): Promise<LostFile[]> {
  const kept = keptFiles(releases, removedIn(snapshot));
  const present = await filesBeside(index, [...kept.keys()]);
  const lost = [...kept].filter(([path]) => !present.has(path));
  if (lost.length === 0) return [];

  const staged = await stagedByHash(snapshot);
  return lost.map(([path, { file, release }]) => {
    const what = `${file.path} of ${releaseId(release)}`;
    const message = `${what} is missing from the index.`;
    const copy = staged.get(file.sha256);
    if (copy === undefined) return { fault: integrityFault(path, message), restore: undefined };
    const content: Write["content"] = () =>
      verified(copy.content, file, what, "It changed while it was being restored. Run again.");
    return { fault: integrityFault(path, message, RUN_PUBLISH), restore: { path, size: file.size, content } };
  });
}

/** Every file in the folders of these paths. The folders are asked for together, which git answers in one batch. */
async function filesBeside(index: Tree, paths: readonly string[]): Promise<Set<string>> {
  const filesIn = async (folder: string): Promise<string[]> =>
    (await index.list(folder)).filter(({ type }) => type !== "folder").map(({ name }) => `${folder}/${name}`);
  const folders = new Set(paths.map((path) => splitPath(path)[0]));
  return new Set((await Promise.all([...folders].map(filesIn))).flat());
}

async function stagedByHash({ tree, staging }: Snapshot): Promise<Map<string, StagedFile>> {
  const files = new Map<string, StagedFile>();
  for (const entry of await tree.list(staging)) {
    for (const staged of (await scanFolder(tree, staging, entry)).packages) {
      const hashed = await unlessRefused([], () => staged.kind.hash(tree, staged));
      for (const file of hashed?.files ?? []) files.set(file.sha256, file);
    }
  }
  return files;
}

/** What the commands that write into the staging area share. */
import { stagingFolder } from "../config/settings.js";
import { FolderTree } from "../files/folder-tree.js";
import { UsageError } from "../model/errors.js";
import { nameFault, suggestName } from "../model/name.js";
import type { ListedRelease } from "../model/release.js";
import { scanFolder, type StagedPackage } from "../staging/scan.js";
import { lookUpPublished } from "../store/published.js";
import { quote } from "../text/wording.js";
import type { Terminal } from "./terminal.js";

/** A name's folder in the staging area, which need not exist, and the versions that it has. */
export interface NameInStaging {
  readonly folder: string;
  readonly packages: readonly StagedPackage[];
  readonly releases: readonly ListedRelease[];
}

export async function lookUpName({ root }: Terminal, name: string): Promise<NameInStaging> {
  const tree = new FolderTree(root);
  const [staging, published] = [await stagingFolder(tree), await lookUpPublished(tree)];
  const twin = [...published.catalog, ...(await tree.list(staging))].find(
    (other) => other.name !== name && other.name.toLowerCase() === name.toLowerCase(),
  );
  const fault = nameFault(name) ?? (twin && `it differs from ${twin.name} only by case`);
  if (fault !== undefined)
    throw new UsageError(
      `${quote(name)} cannot be a package's name: ${fault}.`,
      `Try \`${twin?.name ?? suggestName(name)}\`.`,
    );
  const { packages } = await scanFolder(tree, staging, { name, type: "folder" });
  return { folder: `${staging}/${name}`, packages, releases: (await published.record(name))?.releases ?? [] };
}

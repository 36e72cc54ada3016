import { stagingFolder } from "../../config/settings.js";
import { FolderTree } from "../../files/folder-tree.js";
import type { StagedPackage } from "../../kinds/kind.js";
import { UsageError } from "../../model/errors.js";
import { nameFault, suggestName } from "../../model/name.js";
import type { ListedRelease } from "../../model/release.js";
import { scanFolder } from "../../staging/scan.js";
import { lookUpPublished } from "../../store/published.js";
import { quote } from "../../text/wording.js";
import type { Context } from "./context.js";
import { findIndex } from "./find-index.js";

/** A name's folder in the staging area, which need not exist, and the versions that it has. */
export interface NameInStaging {
  readonly folder: string;
  readonly packages: readonly StagedPackage[];
  readonly releases: readonly ListedRelease[];
}

/** Refuses a name that no package here can have. */
export async function lookUpName(context: Context, name: string): Promise<NameInStaging> {
  const tree = new FolderTree(context.root);
  const staging = await stagingFolder(tree);
  const { tree: index } = await findIndex(context);
  const published = await lookUpPublished(index);
  const inUse = [...published.catalog, ...(await tree.list(staging))];
  const twin = inUse.find((other) => other.name !== name && other.name.toLowerCase() === name.toLowerCase());
  const fault = nameFault(name) ?? (twin && `it differs from ${twin.name} only by case`);
  if (fault !== undefined) {
    throw new UsageError(
      `${quote(name)} cannot be a package's name: ${fault}.`,
      `Try \`${twin?.name ?? suggestName(name)}\`.`,
    );
  }
  const { packages } = await scanFolder(tree, staging, { name, type: "folder" });
  const record = await published.record(name);
  return { folder: `${staging}/${name}`, packages, releases: record?.releases ?? [] };
}

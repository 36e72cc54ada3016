import { existsSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { createFolder } from "../files/create.js";
import { FolderTree } from "../files/folder-tree.js";
import { isFolder } from "../files/given-file.js";
import { inScratchFolder } from "../files/scratch.js";
import { asVersion } from "../kinds/data-package/agreement.js";
import { identify } from "../kinds/data-package/identify.js";
import { plainData } from "../kinds/plain-data/kind.js";
import { UsageError } from "../model/errors.js";
import { unlessRefused, type Finding } from "../model/finding.js";
import { isSystemFile, nameFault, suggestName } from "../model/name.js";
import { releaseId, splitId, type ReleaseId, type StagedFile } from "../model/release.js";
import type { Report } from "../model/report.js";
import type { Entry, Tree } from "../model/tree.js";
import { nextFreeVersion } from "../model/version.js";
import type { Description } from "../package-folder/data-kind.js";
import { listPackage } from "../package-folder/listing.js";
import { PackageFolder } from "../package-folder/package-folder.js";
import { unsafeFiles } from "../package-folder/safety.js";
import { asUnpublished, kindNamed } from "../scaffold/data-package.js";
import { quote } from "../text/wording.js";
import type { Context } from "./context.js";
import { lookUpName } from "./look-up-name.js";
import { checkStaged } from "./working-folder.js";

export interface AddOptions {
  /** A folder or an archive. */
  readonly source: string;
  readonly name?: string;
  readonly version?: string;
  readonly kind?: string;
  /** The encoding of file names in a zip that does not say. */
  readonly nameEncoding?: string;
}

/** Where the package now is, with its check; or why nothing was added. */
export type AddResult = { readonly path: string; readonly report: Report } | { readonly refusals: readonly Finding[] };

/** Copies a data package into the staging area, unpublished. */
export function addPackage(context: Context, options: AddOptions): Promise<AddResult> {
  return inScratchFolder(async (scratch) => {
    const refusals: Finding[] = [];
    const path = await unlessRefused(refusals, async () => {
      const { tree, root } = await openSource(context, options, scratch);
      const { files, faults } = await listPackage(tree, root);
      // What must never be committed is refused before it is copied into the repository.
      refusals.push(...faults, ...(await unsafeFiles(root, files)));
      if (refusals.length > 0) return undefined;
      if (files.length === 0) throw new UsageError(`${options.source} holds no file.`, "Check the path.");
      return stage(context, files, options);
    });
    return path === undefined ? { refusals } : { path, report: await checkStaged(context, path) };
  });
}

/** The tree that holds the package's files, and their folder in it. An archive is unpacked into `scratch`. */
async function openSource(
  { cwd }: Context,
  { source, nameEncoding }: AddOptions,
  scratch: string,
): Promise<{ tree: Tree; root: string }> {
  const path = resolve(cwd, source);
  if (!existsSync(path)) throw new UsageError(`There is no ${path}.`, "Give a folder, a zip or a tar.gz.");
  if (isFolder(path)) return { tree: new WithoutRepository(path), root: "" };
  if (!/\.(zip|tgz|tar|gz)$/i.test(path)) {
    throw new UsageError(
      `${source} is a single file; expected a folder, a zip or a tar.gz.`,
      "Put it in a folder of its own, and add that.",
    );
  }
  const { unpack } = await import("../archive/unpack.js");
  await unpack(path, source, scratch, nameEncoding);
  const tree = new FolderTree(scratch);
  return { tree, root: await soleFolder(tree) };
}

/** Returns the package's path in the staging area. */
async function stage(context: Context, files: readonly StagedFile[], options: AddOptions): Promise<string> {
  const askedKind = options.kind === undefined ? undefined : kindNamed(options.kind);
  const { kind = plainData, description } = await identify(new PackageFolder("", files), [], askedKind);
  const label = labelOf(resolve(context.cwd, options.source));
  const name = options.name ?? chooseName(description, label);
  const version = chooseVersion(options.version, description, label);

  const { folder, packages, releases } = await lookUpName(context, name);
  const taken = [...packages, ...releases].map((known) => known.version);
  const id = releaseId({ name, version });
  const path = `${folder}/${id}`;
  const isFree = !taken.includes(version);
  if (isFree && (await createFolder(join(context.root, path), await asUnpublished(files, kind)))) return path;
  throw new UsageError(
    `${id} is already staged or published, and is left as it is.`,
    `Add this as \`--version ${nextFreeVersion(version, taken)}\`.`,
  );
}

/** What a folder or archive is called, such as `leaf-areas-1.2.0.zip`, as a name and a version. */
function labelOf(path: string): ReleaseId {
  const stem = basename(path).replace(/(\.refpack)?\.(zip|tgz|tar|tar\.gz)$/i, "");
  const [name = stem, version = ""] = stem.includes("@") ? splitId(stem) : stem.split(/[-_](?=v?\d+\.\d+\.\d+)/);
  return { name, version };
}

function chooseName({ name, nameIdea }: Description, label: ReleaseId): string {
  if (name !== undefined && nameFault(name.value) === undefined) return name.value;
  return suggestName(nameIdea ?? name?.value ?? label.name);
}

function chooseVersion(asked: string | undefined, description: Description, label: ReleaseId): string {
  if (asked === undefined) return asVersion(description.version?.value ?? label.version) ?? "1.0.0";
  const version = asVersion(asked);
  if (version !== undefined) return version;
  throw new UsageError(
    `--version is ${quote(asked)}; expected Semantic Versioning.`,
    "Write it as in `--version 1.0.0`.",
  );
}

/** An archive often wraps everything in one folder, which is no part of the package. */
async function soleFolder(tree: Tree): Promise<string> {
  const [first, second] = (await tree.list("")).filter(({ name }) => !isSystemFile(name));
  return first?.type === "folder" && second === undefined && !first.name.startsWith(".") ? first.name : "";
}

/** A package is often the top of a git repository of its own. */
class WithoutRepository extends FolderTree {
  override async list(folder: string): Promise<Entry[]> {
    return (await super.list(folder)).filter(({ name }) => folder !== "" || name !== ".git");
  }
}

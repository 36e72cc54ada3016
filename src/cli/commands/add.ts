import { statSync } from "node:fs";
import { basename } from "node:path";
import { check, reportOf } from "../../check/check.js";
import { withIgnoredFiles } from "../../check/ignored.js";
import { narrow } from "../../check/snapshot.js";
import { createFolder } from "../../files/create.js";
import { FolderTree } from "../../files/folder-tree.js";
import { inScratchFolder } from "../../files/scratch.js";
import { asVersion } from "../../kinds/data-package/agreement.js";
import { identify } from "../../kinds/data-package/read.js";
import { data } from "../../kinds/plain-data/kind.js";
import { UsageError } from "../../model/errors.js";
import { unlessRefused, type Finding } from "../../model/finding.js";
import { isSystemFile, nameFault, suggestName } from "../../model/name.js";
import { releaseId, splitId, type StagedFile } from "../../model/release.js";
import type { Entry, Tree } from "../../model/tree.js";
import { nextFreeVersion } from "../../model/version.js";
import { listPackage } from "../../package-folder/listing.js";
import { PackageFolder } from "../../package-folder/package-folder.js";
import { unsafeFiles } from "../../package-folder/safety.js";
import { findingsText, reportText } from "../../report/text.js";
import { asUnpublished, kindNamed } from "../../scaffold/data-package.js";
import { quote } from "../../text/wording.js";
import { workingSnapshot } from "../snapshot.js";
import { lookUpName } from "../staging.js";
import type { Terminal } from "../terminal.js";

interface AddOptions {
  readonly name?: string;
  readonly version?: string;
  readonly kind?: string;
  readonly nameEncoding?: string;
}

export function addCommand(terminal: Terminal, options: AddOptions, [given = ""]: string[]): Promise<number> {
  const source = terminal.path(given);
  const stats = statSync(source, { throwIfNoEntry: false });
  if (stats === undefined) throw new UsageError(`There is no ${source}.`, "Give a folder, a zip or a tar.gz.");
  if (stats.isFile() && !/\.(zip|tgz|tar|gz)$/i.test(source))
    throw new UsageError(
      `${given} is a single file; expected a folder, a zip or a tar.gz.`,
      "Put it in a folder of its own, and add that.",
    );
  return inScratchFolder(async (scratch) => {
    const findings: Finding[] = [];
    const path = await unlessRefused(findings, async () => {
      if (!stats.isDirectory())
        await (await import("../../archive/unpack.js")).unpack(source, given, scratch, options.nameEncoding);
      const tree = stats.isDirectory() ? new WithoutRepository(source) : new FolderTree(scratch);
      const root = stats.isDirectory() ? "" : await soleFolder(tree);
      const { files, faults } = await listPackage(tree, root);
      // What must never be committed is refused before it is copied into the repository.
      findings.push(...faults, ...(await unsafeFiles(root, files)));
      if (findings.length === 0 && files.length === 0)
        throw new UsageError(`${given} holds no file.`, "Check the path.");
      return findings.length > 0
        ? undefined
        : stage(terminal, files, basename(source).replace(/(\.refpack)?\.(zip|tgz|tar|tar\.gz)$/i, ""), options);
    });
    if (path === undefined) {
      terminal.print(`${findingsText(findings, terminal.paint)}Nothing was added.\n`);
      return 1;
    }
    const verdict = await check(narrow(await workingSnapshot(terminal, {}), [path]));
    const report = reportOf(await withIgnoredFiles(verdict, terminal.root, terminal.env));
    terminal.print(`Added ${path}\n${reportText(report, terminal.paint)}`);
    terminal.note(
      `${report.status === "fail" ? "Mend that there, then set" : "Set"} \`Publish: true\` in its package.yml when it is ready.`,
    );
    return 0;
  });
}

/** Returns the package's path in the staging area. `label` is what its folder or archive was called. */
async function stage(
  terminal: Terminal,
  files: readonly StagedFile[],
  label: string,
  options: AddOptions,
): Promise<string> {
  const { kind = data, description } = await identify(
    new PackageFolder("", files),
    [],
    options.kind === undefined ? undefined : kindNamed(options.kind),
  );
  const [labelName, labelVersion] = label.includes("@") ? splitId(label) : label.split(/[-_](?=v?\d+\.\d+\.\d+)/);
  const own = description.name?.value;
  const name =
    options.name ??
    (own !== undefined && nameFault(own) === undefined
      ? own
      : suggestName(description.nameIdea ?? own ?? labelName ?? label));
  const version =
    asVersion(options.version ?? "") ??
    (options.version === undefined
      ? (asVersion(description.version?.value ?? labelVersion ?? "") ?? "1.0.0")
      : undefined);
  if (version === undefined)
    throw new UsageError(
      `--version is ${quote(options.version ?? "")}; expected Semantic Versioning.`,
      "Write it as in `--version 1.0.0`.",
    );

  const { folder, packages, releases } = await lookUpName(terminal, name);
  const taken = [...packages, ...releases].map((known) => known.version);
  const path = `${folder}/${releaseId({ name, version })}`;
  if (!taken.includes(version) && (await createFolder(terminal.inRoot(path), await asUnpublished(files, kind))))
    return path;
  throw new UsageError(
    `${releaseId({ name, version })} is already staged or published, and is left as it is.`,
    `Add this as \`--version ${nextFreeVersion(version, taken)}\`.`,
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

import { createFile, createFolder } from "../../files/create.js";
import { FolderTree } from "../../files/folder-tree.js";
import { ConfigurationError, UsageError } from "../../model/errors.js";
import { Refusal } from "../../model/finding.js";
import { languageOf, LANGUAGES, type Language } from "../../model/language.js";
import { firstOf, releaseId, SCRIPT_KIND, type Release, type ReleaseId, type StagedFile } from "../../model/release.js";
import { bytesOf } from "../../model/tree.js";
import { byVersionDescending, isStable, nextFreeVersion, type Bump } from "../../model/version.js";
import { listPackage } from "../../package-folder/listing.js";
import { scriptAsVersion } from "../../scaffold/next-version.js";
import { newScript } from "../../scaffold/script.js";
import type { StagedPackage } from "../../staging/scan.js";
import { storedPath } from "../../store/layout.js";
import { lookUpName } from "../staging.js";
import type { Terminal } from "../terminal.js";

interface NewOptions {
  readonly language?: "python" | "fsharp";
  readonly kind?: string;
  readonly bump: Bump;
}

/** An earlier version to copy. A data package has no language. */
interface Model {
  readonly language: Language | undefined;
  readonly files: readonly StagedFile[];
}

export async function newCommand(terminal: Terminal, options: NewOptions, [name = ""]: string[]): Promise<number> {
  const { folder, packages, releases } = await lookUpName(terminal, name);
  const versions = [...releases, ...packages].sort(byVersionDescending);
  const latest = versions.find(({ version }) => isStable(version)) ?? versions[0];
  const id = {
    name,
    version:
      latest === undefined
        ? "1.0.0"
        : nextFreeVersion(
            latest.version,
            versions.map(({ version }) => version),
            options.bump,
          ),
  };
  const model = latest && (await modelOf(new FolderTree(terminal.root), latest));
  const asked: Language | undefined = options.language && (options.language === "fsharp" ? "FSharp" : "Python");
  const isData =
    options.kind === undefined
      ? asked === undefined && model !== undefined && model.language === undefined
      : options.kind !== SCRIPT_KIND;
  if (isData && asked !== undefined)
    throw new UsageError("A data package has no language.", "Leave out `--language` or `--kind`.");
  const language = isData ? undefined : (asked ?? model?.language ?? "Python");
  const copied = model?.language === language ? model : undefined;

  const path = `${folder}/${releaseId(id)}${language === undefined ? "" : LANGUAGES[language].extension}`;
  try {
    const created =
      language === undefined
        ? await createData(terminal.inRoot(path), id, options.kind, copied)
        : createFile(terminal.inRoot(path), await scriptText(id, language, copied));
    if (!created) throw new UsageError(`${path} is already there.`, "Move it away, or choose another `--bump`.");
  } catch (error) {
    throw error instanceof Refusal ? new ConfigurationError([error.finding]) : error;
  }
  terminal.print(`Created ${path}${copied && latest ? ` from version ${latest.version}` : ""}\n`);
  terminal.note(
    `Edit it, try it with \`${terminal.command} ${isData ? "check" : `run ${path} -i <an ARC>`}\`, and set \`Publish: true\` when it is ready.`,
  );
  return 0;
}

async function modelOf(tree: FolderTree, latest: Release | StagedPackage): Promise<Model> {
  if ("files" in latest) {
    const files = latest.files.map((file) => ({ ...file, content: () => tree.stream(storedPath(file)) }));
    return { files, language: latest.kind === SCRIPT_KIND ? languageOf(firstOf(files).path) : undefined };
  }
  const { path, language } = latest;
  return {
    language,
    files:
      language === undefined
        ? (await listPackage(tree, path)).files
        : [{ path, size: 0, sha256: "", content: () => tree.stream(path) }],
  };
}

async function scriptText(id: ReleaseId, language: Language, model: Model | undefined): Promise<string> {
  const file = model?.files[0];
  return file === undefined
    ? newScript(id, language)
    : scriptAsVersion(file.path, await bytesOf(file.content), id.version);
}

async function createData(
  path: string,
  id: ReleaseId,
  kind: string | undefined,
  model: Model | undefined,
): Promise<boolean> {
  const { dataAsVersion, kindNamed, newDataPackage } = await import("../../scaffold/data-package.js");
  const named = kindNamed(kind ?? "data");
  return createFolder(
    path,
    model === undefined ? newDataPackage(named, id) : await dataAsVersion(model.files, id.version),
  );
}

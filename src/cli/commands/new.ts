import { stagingFolder } from "../../check/settings.js";
import { scanFolder } from "../../check/staging.js";
import { ConfigurationError, UsageError } from "../../model/errors.js";
import { Refusal } from "../../model/finding.js";
import { languageOf, LANGUAGES, type Language } from "../../model/language.js";
import { nameFault, suggestName } from "../../model/name.js";
import { firstOf, releaseId } from "../../model/release.js";
import { byVersionDescending, isStable, nextFreeVersion, type Bump } from "../../model/version.js";
import { quote } from "../../model/wording.js";
import { createFile } from "../../scaffold/create.js";
import { scriptAsVersion } from "../../scaffold/next-version.js";
import { newScript } from "../../scaffold/script.js";
import { FolderTree } from "../../store/folder-tree.js";
import { storedPath } from "../../store/layout.js";
import { lookUpPublished } from "../../store/published.js";
import type { Terminal } from "../terminal.js";

interface NewOptions {
  readonly language?: "python" | "fsharp";
  readonly bump: Bump;
}

export async function newCommand(terminal: Terminal, options: NewOptions, [name = ""]: string[]): Promise<number> {
  const tree = new FolderTree(terminal.root);
  const staging = await stagingFolder(tree);
  const published = await lookUpPublished(tree);
  const twin = [...published.catalog, ...(await tree.list(staging))].find(
    (other) => other.name !== name && other.name.toLowerCase() === name.toLowerCase(),
  );
  const fault = nameFault(name) ?? (twin && `it differs from ${twin.name} only by case`);
  if (fault !== undefined)
    throw new UsageError(
      `${quote(name)} cannot be a package's name: ${fault}.`,
      `Try \`accession new ${twin?.name ?? suggestName(name)}\`.`,
    );

  const { packages } = await scanFolder(tree, staging, { name, type: "folder" });
  const releases = ((await published.record(name))?.releases ?? []).map(({ version, files }) => ({
    version,
    path: storedPath(firstOf(files)),
  }));
  const versions = [...releases, ...packages].sort(byVersionDescending);
  const latest = versions.find(({ version }) => isStable(version)) ?? versions[0];
  const version =
    latest === undefined
      ? "1.0.0"
      : nextFreeVersion(
          latest.version,
          versions.map((known) => known.version),
          options.bump,
        );
  const wanted: Language | undefined = options.language && (options.language === "fsharp" ? "FSharp" : "Python");
  const language = wanted ?? languageOf(latest?.path ?? "") ?? "Python";
  const model = languageOf(latest?.path ?? "") === language ? latest : undefined;

  const path = `${staging}/${name}/${releaseId({ name, version })}${LANGUAGES[language].extension}`;
  try {
    const text =
      model === undefined
        ? newScript({ name, version }, language)
        : scriptAsVersion(model.path, terminal.readFile(model.path), version);
    if (!createFile(terminal.path(path), text))
      throw new UsageError(`${path} is already there.`, "Move it away, or choose another `--bump`.");
  } catch (error) {
    throw error instanceof Refusal ? new ConfigurationError([error.finding]) : error;
  }
  terminal.print(`Created ${path}${model === undefined ? "" : ` from version ${model.version}`}\n`);
  terminal.note(
    `Edit it, try it with \`${terminal.command} run ${path} -i <an ARC>\`, and set \`Publish: true\` when it is ready.`,
  );
  return 0;
}

import { join } from "node:path";
import { createWhole } from "../files/write-file.js";
import { plainData } from "../kinds/formats/plain-data/kind.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import { LANGUAGES, type Language } from "../model/language.js";
import { firstOf, releaseId, SCRIPT_KIND, type ReleaseId } from "../model/release.js";
import { TEMPLATE_LANGUAGES, type ScriptTemplate } from "../scaffold/script-template.js";
import { bytesOf, type Write } from "../model/tree.js";
import { latestAmong, nextFreeVersion, type Bump } from "../model/version.js";
import { dataAsVersion, kindNamed, newDataPackage } from "../scaffold/data-package.js";
import { scriptAsVersion } from "../scaffold/next-version.js";
import { newScript } from "../scaffold/script.js";
import type { Context } from "./shared/context.js";
import { lookUpName } from "./shared/look-up-name.js";
import { noteDoiLeftOut, previousVersion, type PreviousVersion } from "./shared/previous-version.js";

export interface NewOptions {
  readonly name: string;
  readonly language: Language | undefined;
  /** Starts afresh from this, even if the name has versions. */
  readonly template: ScriptTemplate | undefined;
  readonly kind: string | undefined;
  /** For a name that has versions, the number to raise. */
  readonly bump: Bump;
}

export interface NewResult {
  readonly path: string;
  readonly isScript: boolean;
  /** The version that it is a copy of. */
  readonly copiedFrom: string | undefined;
}

/** Writes a package that works as it is, or copies a name's latest version to the next one. */
export async function newPackage(context: Context, options: NewOptions): Promise<NewResult> {
  const { name, template, bump } = options;
  const { folder, packages, releases } = await lookUpName(context, name);
  if (releases.every(({ imported }) => imported) && releases.some(({ imported }) => imported?.from)) {
    context.warn(
      `${name} was mirrored from another registry. \`accession check\` says whether it may be continued here.`,
    );
  }
  const known = [...releases, ...packages];
  const latest = latestAmong(known);
  const taken = known.map(({ version }) => version);
  const id = { name, version: latest === undefined ? "1.0.0" : nextFreeVersion(latest.version, taken, bump) };

  const previous = await previousVersion(context, { packages, releases });
  const language = chooseLanguage(options, previous);
  const original = template === undefined && previous?.language === language ? previous : undefined;
  const ending = language === undefined ? "" : LANGUAGES[language].extension;
  const path = `${folder}/${releaseId(id)}${ending}`;
  const target = join(context.root, path);
  try {
    const content =
      language === undefined
        ? await dataPackageFiles(id, options.kind, original, context.clock.now)
        : Buffer.from(await scriptContent(id, template ?? language, original));
    const created = await createWhole(context.root, target, content);
    if (!created) throw new UsageError(`${path} is already there.`, "Move it away, or choose another `--bump`.");
  } catch (error) {
    throw error instanceof Refusal ? new ConfigurationError([error.finding]) : error;
  }
  if (original !== undefined) await noteDoiLeftOut(context, original);
  return { path, isScript: language !== undefined, copiedFrom: original?.version };
}

/** Nothing for a data package. Without any option, the new version is like the one before. */
function chooseLanguage(
  { kind, language, template }: NewOptions,
  previous: PreviousVersion | undefined,
): Language | undefined {
  if (kind !== undefined && kind !== SCRIPT_KIND) {
    if (template !== undefined) {
      throw new UsageError(
        `The template ${template} is a script, not a data package.`,
        "Leave out `--template` or `--kind`.",
      );
    }
    if (language === undefined) return undefined;
    throw new UsageError("A data package has no language.", "Leave out `--language` or `--kind`.");
  }
  if (template !== undefined) return templateLanguage(template, language);
  if (kind === undefined && language === undefined && previous !== undefined) return previous.language;
  return language ?? previous?.language ?? "Python";
}

function templateLanguage(template: ScriptTemplate, wanted: Language | undefined): Language {
  const language = TEMPLATE_LANGUAGES[template];
  if (wanted === undefined || wanted === language) return language;
  throw new UsageError(
    `The template ${template} is in ${LANGUAGES[language].label}, not ${LANGUAGES[wanted].label}.`,
    "Leave out `--template` or `--language`.",
  );
}

async function scriptContent(
  id: ReleaseId,
  template: ScriptTemplate,
  original: PreviousVersion | undefined,
): Promise<string | Uint8Array> {
  if (original === undefined) return newScript(id, template);
  const { path, content } = firstOf(original.files);
  return scriptAsVersion(path, await bytesOf(content), id.version);
}

async function dataPackageFiles(
  id: ReleaseId,
  kindId: string | undefined,
  original: PreviousVersion | undefined,
  now: Date,
): Promise<readonly Write[]> {
  const kind = kindNamed(kindId ?? plainData.id);
  return original === undefined ? newDataPackage(kind, id, now) : dataAsVersion(original.files, id.version);
}

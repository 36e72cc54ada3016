/** Reads a data package of any kind: `package.yml`, then the format's own files, into one set of metadata. */
import type { Document } from "../../document/document.js";
import { validated } from "../../document/violations.js";
import { readYaml } from "../../document/yaml-document.js";
import { hasErrors } from "../../model/finding.js";
import { validateFrontmatter } from "../../model/generated/frontmatter.js";
import { validatePackageSettings } from "../../model/generated/package-settings.js";
import { isRecord, own, type JsonSchema } from "../../model/json-schema.js";
import { PACKAGE_SETTINGS, type Metadata, type ReleaseId, type StagedFile } from "../../model/release.js";
import { bytesOf } from "../../model/tree.js";
import type { DataKind, Description } from "../../package-folder/data-kind.js";
import { PackageFolder } from "../../package-folder/package-folder.js";
import { unsafeFiles } from "../../package-folder/safety.js";
import { tablesIn } from "../../tables/columns.js";
import { didYouMean } from "../../text/spelling.js";
import { quote, series } from "../../text/wording.js";
import { DATA_KINDS } from "../data-kinds.js";
import type { Reading } from "../kind.js";
import { plainData } from "../plain-data/kind.js";
import { checkAgreement } from "./agreement.js";

const SUMMARY_WORDS = 50;

export interface Identified {
  /** Nothing if `package.yml` cannot be read or names no known kind. */
  readonly kind: DataKind | undefined;
  readonly settings: Document | undefined;
  readonly description: Description;
}

/** Reads `package.yml`, settles the kind, and has it check the package. `override` stands in for `Kind`. */
export async function identify(
  folder: PackageFolder,
  declared: readonly JsonSchema[] = [],
  override?: DataKind,
): Promise<Identified> {
  const file = folder.file(PACKAGE_SETTINGS);
  const settings =
    file &&
    (await folder.attempt(async (findings) => {
      const schemas = [validatePackageSettings.schema, ...declared];
      const document = readYaml(folder.place(PACKAGE_SETTINGS).file, await bytesOf(file.content), schemas, {
        listsAsText: ["ReleaseNotes"],
      });
      findings.push(...document.findings);
      validated(document, validatePackageSettings, findings);
      return document;
    }));
  const kind =
    override ?? (file !== undefined && settings === undefined ? undefined : await chooseKind(folder, settings));
  return { kind, settings, description: (await folder.attempt(() => kind?.read(folder))) ?? {} };
}

async function chooseKind(folder: PackageFolder, settings: Document | undefined): Promise<DataKind | undefined> {
  const named = isRecord(settings?.value) ? settings.value.Kind : undefined;
  if (settings === undefined || typeof named !== "string") {
    for (const kind of DATA_KINDS) if (await kind.recognises(folder)) return kind;
    return plainData;
  }
  const [kind, ids] = [DATA_KINDS.find(({ id }) => id === named.toLowerCase()), DATA_KINDS.map(({ id }) => id)];
  if (kind === undefined)
    folder.report(
      "schema",
      settings.locate(["Kind"]),
      `Kind is ${quote(named)}; expected one of ${series(ids, "or")}.`,
      `${didYouMean(named, ids)}Without this line, the kind is detected.`,
    );
  return kind;
}

export async function readDataPackage(
  root: string,
  files: readonly StagedFile[],
  id: ReleaseId,
  declared: readonly JsonSchema[],
): Promise<Reading> {
  const folder = new PackageFolder(root, files);
  const unsafe = await unsafeFiles(root, files);
  const { kind, settings, description } = await identify(folder, declared);
  checkAgreement(folder, description, id);
  const document = metadataOf(folder, id, kind ?? plainData, settings, description);
  const restricted = await checkRestrictions(folder, document.value.Publish === true);
  if (
    kind === plainData &&
    isRecord(settings?.value) &&
    settings.value.Summary === undefined &&
    !folder.findings.some(({ field }) => field === "Summary")
  ) {
    folder.report(
      "schema",
      settings.locate(["Summary"], "key"),
      "Summary is missing or empty; expected a sentence of at most 50 words.",
      "Add it, as in `Summary: Leaf areas from the 2026 field trial.`",
    );
  }

  // A file that is refused outright needs no second finding.
  const findings = [...unsafe, ...folder.findings.filter(({ file }) => !unsafe.some((fault) => fault.file === file))];
  if (kind === undefined) return { kind: plainData.id, findings };
  const unreadable = hasErrors(
    findings.filter(({ rule }) => rule === "schema" || rule === "syntax" || rule === "encoding"),
  );
  if (unreadable) return { kind: kind.id, findings, document: kind === plainData ? document : undefined };
  const tables = [...(description.tables ?? []), ...(restricted ? [] : await tablesIn(files, description.tables))];
  const readme = restricted
    ? undefined
    : (description.readme ?? folder.paths.find((path) => /^readme(\.md|\.markdown|\.txt)?$/i.test(path)));
  return {
    kind: kind.id,
    findings,
    document,
    record: { ...id, kind: kind.id, metadata: document.value, readme, tables: tables.length > 0 ? tables : undefined },
  };
}

/** Returns whether any format that recognises the package says that it must not be public. */
async function checkRestrictions(folder: PackageFolder, publish: boolean): Promise<boolean> {
  for (const kind of DATA_KINDS) {
    const restriction = await kind.restriction?.(folder);
    if (restriction === undefined) continue;
    const [consequence, hint] = publish
      ? [
          "Publishing cannot be undone, so this cannot be published.",
          "Set `Publish: false`. If this repository is public, have its maintainers remove the data from its history.",
        ]
      : [
          "Its files stay out of the website, but the repository itself may be public.",
          "Make sure that everyone who can read this repository may see the data.",
        ];
    folder.report(
      "sensitive-data",
      restriction.place,
      `${restriction.value} ${consequence}`,
      hint,
      publish ? "error" : "warning",
    );
    return true;
  }
  return false;
}

/** What `package.yml` says, over what the format says, over defaults. Each field is located where it came from. */
function metadataOf(
  folder: PackageFolder,
  id: ReleaseId,
  kind: DataKind,
  settings: Document | undefined,
  { name, fields = {} }: Description,
): Document<Metadata> {
  // A script's fields, such as Inputs, have no meaning here, and were not validated as those.
  const isScriptField = (field: string): boolean =>
    field in (validateFrontmatter.schema.properties ?? {}) &&
    !(field in (validatePackageSettings.schema.properties ?? {}));
  const written = Object.fromEntries(
    Object.entries(isRecord(settings?.value) ? settings.value : {}).filter(
      ([field]) => field !== "$schema" && !isScriptField(field),
    ),
  );
  const stated = Object.fromEntries(
    Object.entries({ Identifier: name?.value === id.name ? undefined : name, ...fields }).flatMap(([field, given]) =>
      given ? [[field, given.value]] : [],
    ),
  );
  const merged: Record<string, unknown> = { Publish: false, ...stated, ...written };
  const text =
    [merged.Summary, merged.Description].find((value) => typeof value === "string") ??
    `${id.name}, a package of kind ${kind.id}.`;
  const words = text.trim().split(/\s+/);
  const Summary = words.length > SUMMARY_WORDS ? `${words.slice(0, SUMMARY_WORDS).join(" ")}…` : text;
  return {
    syntax: "yaml",
    value: {
      Name: id.name,
      ...merged,
      Kind: kind.id,
      Summary,
      Description: typeof merged.Description === "string" ? merged.Description : text,
    },
    locate: (path, part) =>
      (Object.hasOwn(written, path[0] ?? "") ? undefined : own(fields, String(path[0]))?.place) ??
      settings?.locate(path, part) ??
      folder.place(PACKAGE_SETTINGS),
    isBlank: (path) => settings?.isBlank(path) ?? false,
  };
}

import type { Document } from "../../document/document.js";
import { validated } from "../../document/violations.js";
import { readYaml } from "../../document/yaml/document.js";
import { validatePackageSettings } from "../../model/generated/package-settings.js";
import { isRecord, type JsonSchema } from "../../model/json-schema.js";
import { PACKAGE_SETTINGS, type StagedFile } from "../../model/release.js";
import { bytesOf } from "../../model/tree.js";
import type { DataKind, Description } from "./data-kind.js";
import type { PackageFolder } from "./package-folder.js";
import { didYouMean } from "../../text/spelling.js";
import { quote, series } from "../../text/wording.js";
import { DATA_KINDS } from "../data-kinds.js";
import { plainData } from "../formats/plain-data/kind.js";
import { creditFaults } from "./credit-faults.js";
import { checkDigitFaults } from "./identifiers.js";
import { readRemoteFiles } from "./remote-files.js";

export interface Identified {
  /** Nothing if `package.yml` cannot be read or names no known kind. */
  readonly kind: DataKind | undefined;
  readonly settings: Document | undefined;
  readonly description: Description;
}

/** Reads `package.yml`, chooses the kind, and runs its checks. `override` replaces `Kind`. */
export async function identify(
  folder: PackageFolder,
  declared: readonly JsonSchema[] = [],
  override?: DataKind,
): Promise<Identified> {
  const file = folder.file(PACKAGE_SETTINGS);
  const settings = file && (await readPackageSettings(folder, file, declared));
  const isUnreadable = file !== undefined && settings === undefined;
  const kind = override ?? (isUnreadable ? undefined : await chooseKind(folder, settings));
  const description = await folder.attempt(() => kind?.read(folder));
  return { kind, settings, description: description ?? {} };
}

function readPackageSettings(
  folder: PackageFolder,
  { content }: StagedFile,
  declared: readonly JsonSchema[],
): Promise<Document | undefined> {
  return folder.attempt(async (findings) => {
    const { file } = folder.place(PACKAGE_SETTINGS);
    const schemas = [validatePackageSettings.schema, ...declared];
    const document = readYaml(file, await bytesOf(content), schemas, {
      listsAsText: ["ReleaseNotes"],
      fileList: "RemoteFiles",
    });
    findings.push(...document.findings);
    const valid = validated(document, validatePackageSettings, findings);
    if (valid?.RemoteFiles !== undefined) folder.setRemoteFiles(readRemoteFiles(folder, document, valid));
    for (const [at, { Path: path }] of (valid?.HeaderRows ?? []).entries()) {
      folder.requireFile(path, document.locate(["HeaderRows", at, "Path"]));
    }
    findings.push(...checkDigitFaults(document), ...creditFaults(document));
    return document;
  });
}

async function chooseKind(folder: PackageFolder, settings: Document | undefined): Promise<DataKind | undefined> {
  const named = isRecord(settings?.value) ? settings.value.Kind : undefined;
  if (settings === undefined || typeof named !== "string") {
    for (const kind of DATA_KINDS) if (await kind.recognises(folder)) return kind;
    return plainData;
  }
  const kind = DATA_KINDS.find(({ id }) => id === named.toLowerCase());
  const ids = DATA_KINDS.map(({ id }) => id);
  if (kind === undefined) {
    folder.report(
      "schema",
      settings.locate(["Kind"]),
      `Kind is ${quote(named)}; expected one of ${series(ids, "or")}.`,
      `${didYouMean(named, ids)}Without this line, the kind is detected.`,
    );
  }
  return kind;
}

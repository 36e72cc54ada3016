import { basename } from "node:path/posix";
import type { Document } from "../../../document/document.js";
import { describeValue } from "../../../document/expectation.js";
import { readJson } from "../../../document/json-document.js";
import { unlessRefused } from "../../../model/finding.js";
import { validateMicrodata, type Microdata } from "../../../model/generated/microdata.js";
import { isRecord } from "../../../model/json-schema.js";
import { splitId } from "../../../model/release.js";
import { bytesOf } from "../../../model/tree.js";
import { asTags, stated, type Description, type Stated } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote } from "../../../text/wording.js";
import { checkEncrypted } from "./encrypted.js";
import { COLUMNS } from "./dialect.js";
import { checkMeasure } from "./measure.js";
import { datasetName } from "./name.js";
import { checkRows } from "./rows.js";

type Text = Microdata["populationDescription"];

/** What follows a dataset's name in the names of its files. */
const ENDING = /\.(json|csv|kem\.encr|symkey\.encr)$/i;

const inEnglishOrFirst = (text: Text | undefined): string | undefined =>
  (text?.find(({ languageCode }) => languageCode === "en") ?? text?.[0])?.value;

/** `recognised` are the files that look like metadata. */
export async function readMicrodata(folder: PackageFolder, recognised: readonly string[]): Promise<Description> {
  const guess = folder.paths.find((path) => ENDING.test(path)) ?? "NAME.json";
  const found = folder.soleManifest(recognised, "dataset") ?? guess;
  const stem = found.replace(ENDING, "");
  const name = basename(stem);
  const place = folder.place(found);
  if (name !== datasetName(name)) {
    folder.report(
      "content",
      place,
      `A dataset cannot be named ${quote(name)}; expected capitals, digits and underscores, with a letter first.`,
      `Rename both files after \`${datasetName(name)}\`.`,
    );
  }

  const before = folder.findings.length;
  const metadata = await folder.conforming(
    await folder.jsonWithoutNulls(`${stem}.json`, "it describes the dataset"),
    validateMicrodata,
  );
  if (metadata !== undefined) checkMeasure(folder, metadata);
  const valid = folder.findings.length === before ? metadata?.value : undefined;
  const isRemote = folder.remoteFiles.some((file) => file.path === `${stem}.csv`);
  const rows = isRemote ? folder.requireContent(`${stem}.csv`) : folder.file(`${stem}.csv`);
  const isEncrypted = await checkEncrypted(folder, stem);
  if (rows !== undefined) await checkRows(folder, rows, valid);
  else if (valid !== undefined && !isEncrypted) {
    folder.report(
      "missing-file",
      place,
      `There is no ${name}.csv, so this package holds metadata alone.`,
      "Add the data file, unless that is what you mean.",
      "warning",
    );
  }

  // A package named leaf-area agrees with a dataset named LEAF_AREA.
  const [folderName] = splitId(basename(folder.root));
  return {
    name: { value: datasetName(folderName) === name ? folderName : name, place },
    ...(metadata && describe(metadata, rows?.path)),
  };
}

function describe(metadata: Document<Microdata>, path: string | undefined): Description {
  const {
    measureVariables: [measure],
    subjectFields,
    dataRevision,
  } = metadata.value;
  const types = ["STRING", measure?.dataType ?? "STRING", "DATE", "DATE"];
  return {
    fields: {
      Summary: stated(metadata, ["measureVariables", 0, "name"], inEnglishOrFirst(measure?.name)),
      Description: stated(metadata, ["measureVariables", 0, "description"], inEnglishOrFirst(measure?.description)),
      Tags: stated(
        metadata,
        ["subjectFields"],
        asTags(subjectFields.flatMap((subject) => inEnglishOrFirst(subject) ?? [])),
      ),
      ReleaseNotes: stated(metadata, ["dataRevision"], inEnglishOrFirst(dataRevision.description)),
    },
    tables: path === undefined ? [] : [{ path, columns: COLUMNS.map((name, at) => ({ name, type: types[at] })) }],
  };
}

/** Whatever is not plainly PUBLIC is restricted, also metadata that cannot be read. */
export async function restrictionIn(
  folder: PackageFolder,
  files: readonly string[],
): Promise<Stated<string> | undefined> {
  for (const { path, content } of files.flatMap((path) => folder.file(path) ?? [])) {
    const document = await unlessRefused([], async () => readJson(folder.place(path).file, await bytesOf(content)));
    const level = isRecord(document?.value) ? document.value.sensitivityLevel : undefined;
    if (level === "PUBLIC") continue;
    const value = `The dataset's sensitivityLevel ${level === undefined ? "cannot be read" : `is ${describeValue(level)}`}, and only PUBLIC data may be made public.`;
    return { value, place: document?.locate(["sensitivityLevel"]) ?? folder.place(path) };
  }
  return undefined;
}

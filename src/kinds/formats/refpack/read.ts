import { describeValue } from "../../../document/expectation.js";
import { compileSchema } from "../../../document/user-schema.js";
import { validateRefpackChangelog } from "../../../model/generated/refpack-changelog.js";
import { validateRefpack } from "../../../model/generated/refpack.js";
import { isRecord } from "../../../model/json-schema.js";
import { PACKAGE_SETTINGS, type Table } from "../../../model/release.js";
import { asAuthors, asTags, stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { quote, series } from "../../../text/wording.js";
import { checkToken, TOKEN } from "./token.js";

const MANIFEST = "data.meta.json";
const DATA = "data.json";
const SCHEMA = "data.schema.json";
const CHANGELOG = "data.changelog.json";
const README = "data.readme.md";
const ALLOWED = [MANIFEST, TOKEN, DATA, SCHEMA, CHANGELOG, README];

export async function readRefpack(folder: PackageFolder): Promise<Description> {
  for (const path of folder.paths.filter(
    (path) => ![...ALLOWED, PACKAGE_SETTINGS].includes(path) && !/^assets\/[^/]+$/.test(path),
  )) {
    folder.report(
      "content",
      folder.place(path),
      `${quote(path)} is not allowed in a RefPack; expected only ${series(ALLOWED, "and")}, and a flat assets/.`,
      "Remove it, or move it directly into `assets/`.",
    );
  }
  const manifest = await folder.manifest(MANIFEST, validateRefpack, "it is a RefPack's manifest");
  const changelog = folder.file(CHANGELOG) && (await folder.manifest(CHANGELOG, validateRefpackChangelog));
  const tables = await checkData(folder);
  await checkToken(folder, MANIFEST);
  if (manifest === undefined) return {};
  const { id, version, title, description, authors, tags, license } = manifest.value;
  const entry = changelog?.value.findIndex((change) => change.version === version) ?? -1;
  return {
    name: stated(manifest, ["id"], id),
    version: stated(manifest, ["version"], version),
    fields: {
      Summary: stated(manifest, ["title"], title),
      Description: stated(manifest, ["description"], description),
      Authors: stated(manifest, ["authors"], asAuthors(authors)),
      Tags: stated(manifest, ["tags"], asTags(tags)),
      License: stated(manifest, ["license"], license),
      ReleaseNotes: changelog && stated(changelog, [entry], changelog.value[entry]?.description),
    },
    tables,
    readme: folder.file(README)?.path,
  };
}

async function checkData(folder: PackageFolder): Promise<Table[]> {
  const schema = folder.file(SCHEMA) && (await folder.json(SCHEMA));
  const validate = schema && (await folder.attempt((findings) => compileSchema(schema, findings)));
  const isForList = validate?.schema.type === "array";
  if (schema && validate && !isForList) {
    folder.report(
      "schema",
      schema.locate(["type"]),
      'The schema describes the whole of data.json, so its type must be "array".',
      'Write `"type": "array"`, and describe one row under `"items"`.',
    );
  }

  const data = await folder.json(DATA, "it holds a RefPack's rows");
  if (data === undefined) return [];
  const rows: unknown[] = Array.isArray(data.value) ? data.value : [];
  const stray = Array.isArray(data.value) ? rows.findIndex((row) => !isRecord(row)) : undefined;
  if (stray !== -1) {
    const found =
      stray === undefined
        ? `The data is ${describeValue(data.value)}`
        : `Row ${stray + 1} is ${describeValue(rows[stray])}`;
    folder.report(
      "content",
      data.locate(stray === undefined ? [] : [stray]),
      `${found}; expected a list of objects.`,
      'Write it as in `[{ "id": "a" }]`.',
    );
  } else if (validate && isForList) {
    await folder.conforming(data, validate, "content");
  }
  const declared = Object.entries(validate?.schema.items?.properties ?? {}).map(([name, field]) => ({
    name,
    type: [field.type ?? []].flat().join(" or ") || undefined,
  }));
  return [
    {
      path: DATA,
      columns: declared.length > 0 ? declared : Object.keys(rows.find(isRecord) ?? {}).map((name) => ({ name })),
    },
  ];
}

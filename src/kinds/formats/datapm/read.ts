import { fieldName, partOf, type Document, type FieldPath } from "../../../document/document.js";
import { compileSchema } from "../../../document/user-schema.js";
import { validateDatapm, type Datapm } from "../../../model/generated/datapm.js";
import { byVersionDescending, isVersion } from "../../../model/version.js";
import { stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { series } from "../../../text/wording.js";

const NEWEST = "0.32.1";

/** `candidates` are the files named as package files. */
export async function readDatapm(folder: PackageFolder, candidates: readonly string[]): Promise<Description> {
  const path = folder.soleManifest(candidates, "package file") ?? "<slug>.datapm.json";
  const manifest = await folder.manifest(path, validateDatapm, "it is a DataPM package's manifest");
  if (manifest === undefined) return {};
  const {
    packageSlug,
    displayName,
    version,
    description,
    contributors = [],
    schemas,
    readmeFile,
    licenseFile,
  } = manifest.value;
  checkVersionedFields(folder, manifest);
  for (const [at, schema] of schemas.entries()) {
    const draft7 = { ...schema, $schema: "draft-07", $id: undefined };
    await folder.attempt((findings) => compileSchema(partOf(manifest, ["schemas", at], draft7), findings));
  }
  if (licenseFile !== undefined) folder.requireContent(licenseFile, manifest.locate(["licenseFile"]));
  const authors = contributors.flatMap(({ name, emailAddress }) =>
    name ? { FullName: name, ...(emailAddress && { Email: emailAddress }) } : [],
  );
  return {
    name: stated(manifest, ["packageSlug"], packageSlug),
    version: stated(manifest, ["version"], version),
    fields: {
      Summary: stated(manifest, ["displayName"], displayName),
      Description: stated(manifest, ["description"], description),
      Authors: stated(manifest, ["contributors"], authors),
      License: stated(
        manifest,
        ["licenseFile"],
        (licenseFile ?? manifest.value.licenseMarkdown) ? `See ${licenseFile ?? path}` : undefined,
      ),
    },
    tables: schemas.map(({ title, properties }) => ({
      path,
      name: title,
      columns: Object.entries(properties).map(([name, { type = [], types = {} }]) => ({
        name,
        type: [type, Object.keys(types)].flat().join(" or "),
      })),
    })),
    readme:
      readmeFile === undefined ? undefined : folder.requireContent(readmeFile, manifest.locate(["readmeFile"]))?.path,
  };
}

/** Checks the fields that the file's schema version requires. A file with no version in its `$schema` is of the first, 0.1.0. */
function checkVersionedFields(folder: PackageFolder, manifest: Document<Datapm>): void {
  const { $schema = "", schemas, sources = [], registries = [] } = manifest.value;
  const named = /v(\d+\.\d+\.\d+)/.exec($schema)?.[1] ?? ($schema.includes("current") ? NEWEST : "");
  const version = isVersion(named) ? named : "0.1.0";
  const since = (first: string): boolean => byVersionDescending({ version }, { version: first }) <= 0;
  const requireFields = (node: object, path: FieldPath, fields: readonly string[]): void => {
    for (const field of fields.filter((wanted) => !(wanted in node))) {
      folder.report(
        "schema",
        manifest.locate(path),
        `${fieldName([...path, field])} is missing, and DataPM's schema ${version} requires it.`,
        `Add \`"${field}"\`, or write the file again with DataPM.`,
      );
    }
  };
  if (since("0.7.0")) requireFields(manifest.value, [], ["sources"]);
  if (since("0.8.0")) requireFields(manifest.value, [], ["canonical"]);
  for (const [at, { properties }] of schemas.entries()) {
    for (const [name, column] of Object.entries(properties)) {
      const path = ["schemas", at, "properties", name];
      if (since(NEWEST)) requireFields(column, path, ["title", "types"]);
      else if (!("types" in column)) requireFields(column, path, ["type"]);
    }
  }
  if (!since(NEWEST)) return;
  for (const [at, source] of sources.entries()) {
    requireFields(source, ["sources", at], ["slug", "streamSets", "connectionConfiguration"]);
  }
  for (const [at, registry] of registries.entries()) requireFields(registry, ["registries", at], ["publishMethod"]);
  for (const pair of [
    ["readmeFile", "readmeMarkdown"],
    ["licenseFile", "licenseMarkdown"],
  ]) {
    const given = pair.filter((field) => field in manifest.value);
    if (given.length === 1) continue;
    folder.report(
      "schema",
      manifest.locate(given.slice(1)),
      `The file has ${given.length === 0 ? "neither" : "both"} of ${series(pair, "and")}; expected exactly one.`,
      `Keep or add just \`"${pair[0] ?? ""}"\`.`,
    );
  }
}

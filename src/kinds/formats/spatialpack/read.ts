import type { Document } from "../../../document/document.js";
import { validateSpatialpack, type Spatialpack } from "../../../model/generated/spatialpack.js";
import { asTags, stated, type Description } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { globMatches, hasUriScheme } from "../../data-package/references.js";
import { quote } from "../../../text/wording.js";

const LOCATIONS = ["parquet", "pmtiles", "cog", "copc", "tilejson"] as const;

export async function readSpatialPack(folder: PackageFolder): Promise<Description> {
  const manifest = await folder.manifest("spatialpack.json", validateSpatialpack, "it is a Spatial Pack's manifest");
  if (manifest === undefined) return {};
  const { pack_id: id, version, theme, geography, license, provenance, layers } = manifest.value;
  checkBoundingBox(folder, manifest);
  if (!provenance.sources?.length && !provenance.derived_from?.length) {
    folder.report(
      "schema",
      manifest.locate(["provenance"]),
      "provenance is empty; expected at least one source.",
      'Write it as in `"sources": [{ "id": "survey", "name": "Field survey", "license": "CC-BY-4.0" }]`.',
    );
  }
  await checkHashes(folder, manifest, checkLayers(folder, manifest));
  return {
    name: stated(manifest, ["pack_id"], id),
    suggestedName: theme,
    version: stated(manifest, ["version"], version),
    fields: {
      Summary: stated(manifest, ["theme"], `Spatial data on ${theme} in ${geography}.`),
      Description: stated(
        manifest,
        ["layers"],
        layers
          .map(({ title, type, description }) => `- ${title} (${type})${description ? `: ${description}` : ""}`)
          .join("\n"),
      ),
      Tags: stated(manifest, ["theme"], asTags([theme, geography])),
      License: stated(manifest, ["license"], license.id),
      Attribution: stated(manifest, ["license", "attribution"], license.attribution),
    },
  };
}

function checkBoundingBox(folder: PackageFolder, manifest: Document<Spatialpack>): void {
  const { bbox, crs } = manifest.value;
  const [west = 0, south = 0, east = 0, north = 0] = bbox;
  const offEarth = crs === "EPSG:4326" && (west < -180 || east > 180 || south < -90 || north > 90);
  if (west < east && south < north && !offEarth) return;
  const expected = offEarth
    ? "longitudes within ±180 and latitudes within ±90, as crs is EPSG:4326"
    : "each minimum below its maximum";
  folder.report(
    "content",
    manifest.locate(["bbox"]),
    `bbox is [${bbox.join(", ")}]; expected ${expected}.`,
    "Write it as `[west, south, east, north]`.",
  );
}

/** Returns the paths that were reported missing. */
function checkLayers(folder: PackageFolder, manifest: Document<Spatialpack>): Set<string> {
  const ids = new Set<string>();
  const missing = new Set<string>();
  for (const [at, layer] of manifest.value.layers.entries()) {
    if (ids.has(layer.id)) {
      folder.report(
        "content",
        manifest.locate(["layers", at, "id"]),
        `The layer id ${quote(layer.id)} is repeated.`,
        "Give each layer its own id.",
      );
    }
    ids.add(layer.id);
    if (LOCATIONS.every((key) => layer[key] === undefined)) {
      folder.report(
        "missing-file",
        manifest.locate(["layers", at]),
        `The layer ${quote(layer.id)} names no file.`,
        'Add one, as in `"parquet": "./layers/plots.parquet"`.',
      );
    }
    for (const key of LOCATIONS) {
      const location = layer[key]?.replace(/^\.\//, "");
      const place = manifest.locate(["layers", at, key]);
      if (location === undefined || hasUriScheme(location) || globMatches(location, folder.paths).length > 0) continue;
      if (folder.requireFile(location, place) === undefined) missing.add(location);
    }
  }
  return missing;
}

async function checkHashes(
  folder: PackageFolder,
  manifest: Document<Spatialpack>,
  missing: ReadonlySet<string>,
): Promise<void> {
  for (const [path, hash] of Object.entries(manifest.value.integrity?.asset_hashes ?? {})) {
    const place = manifest.locate(["integrity", "asset_hashes", path]);
    if (hasUriScheme(path) || /^(?!sha256)\w+:/i.test(hash)) {
      folder.report(
        "unchecked",
        place,
        `The hash of ${quote(path)} was not checked: only the SHA-256 of a file in the package can be.`,
        "Nothing needs to change.",
      );
    } else if (!missing.has(path.replace(/^\.\//, ""))) {
      const file = folder.requireFile(path, place);
      if (file !== undefined) await folder.checkHash(file, "sha256", hash, place);
    }
  }
}

import { createHash } from "node:crypto";
import { checkPackage, edited, expectFindings } from "../support/data.js";

const MANIFEST = {
  pack_id: "example.org:demo:plots:v1",
  version: "2025.01.31",
  created_at: "2025-01-31T00:00:00Z",
  geography: "eu",
  theme: "plots",
  bbox: [5, 47, 15, 55],
  crs: "EPSG:4326",
  license: { id: "CC0-1.0", name: "CC0" },
  provenance: { sources: [{ id: "a", name: "Survey", license: "CC0-1.0" }] },
  layers: [
    { id: "plots", title: "Plots", type: "vector", pmtiles: "./layers/*.pmtiles" },
    { id: "soil", title: "Soil", type: "raster", cog: "soil" },
  ],
  integrity: { asset_hashes: { soil: `sha256:${createHash("sha256").update("tiff").digest("hex")}` } },
};
const pack = (changes, files = {}) =>
  checkPackage(
    { "spatialpack.json": edited(MANIFEST, changes), "layers/a.pmtiles": "", soil: "tiff", ...files },
    "staging-area/leaf/leaf@2025.1.31",
  );

test("passes, and keeps an id that cannot be a name", async () => {
  expect(await pack({})).toMatchObject({
    findings: [],
    record: { metadata: { Identifier: MANIFEST.pack_id, License: "CC0-1.0" } },
  });
});

test.each([
  [{ "bbox.0": 20 }, {}, /each minimum below/],
  [{ "bbox.3": 95 }, {}, /within ±90/],
  [{ crs: "WGS84" }, {}, /EPSG code/],
  [{ license: undefined }, {}, /license is missing/],
  [{ provenance: {} }, {}, /provenance is empty/],
  [{ "provenance.sources.0.license": undefined }, {}, /sources\[0\].license is missing/],
  [{ "layers.0.pmtiles": "../other/a.pmtiles" }, {}, /outside the package/],
  [{ "layers.0.pmtiles": undefined }, {}, /names no file/],
  [{ "integrity.asset_hashes.soil": "PLACEHOLDER" }, {}, /hash-mismatch/],
  [{}, { soil: "other" }, /hash-mismatch spatialpack.json:\d+/],
  [{}, { soil: null }, /missing-file/],
])("refuses %j %j", async (changes, files, finding) => expectFindings(await pack(changes, files), finding));

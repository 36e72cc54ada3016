import { createHash } from "node:crypto";
import { checkPackage, edited, expectFindings } from "../../support/data.js";

const MANIFEST = {
  pack_id: "example.org:demo:plots:v1",
  version: "2025.01.31",
  created_at: "2025-01-31T00:00:00Z",
  geography: "eu",
  theme: "plots",
  bbox: [5, 47, 15, 55],
  crs: "EPSG:4326",
  license: { id: "CC0-1.0", name: "CC0", attribution: "Example Survey Office" },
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

test("passes, and keeps its attribution and an id that cannot be a name", async () => {
  expect(await pack({})).toMatchObject({
    findings: [],
    record: { metadata: { Identifier: MANIFEST.pack_id, License: "CC0-1.0", Attribution: "Example Survey Office" } },
  });
});

test.each([
  [{ "bbox.0": 20 }, {}, /each minimum below/],
  [{ "bbox.3": 95 }, {}, /within ±90/],
  [{ crs: "WGS84" }, {}, /EPSG code/],
  [{ theme: "Field plots" }, {}, /theme is .*small letters/],
  [{ geography: "e" }, {}, /at least 2 characters/],
  [{ "layers.0.id": "Plots" }, {}, /with a letter first/],
  [{ "layers.0.geometry_type": "Blob" }, {}, /geometry_type is "Blob"/],
  [{ "layers.0.index": { h3_res: 16 } }, {}, /h3_res is .*16.*15/],
  [{ "layers.0.stats": { attribute_completeness: { depth: 90 } } }, {}, /depth is .*90/],
  [{ "layers.0.validation": { status: "ok" } }, {}, /status is "ok"/],
  [{ deltas: [{ from_version: "1.0.0" }] }, {}, /to_version is missing/],
  [{ retention: { min_ttl_days: 0 } }, {}, /min_ttl_days/],
  [{ "provenance.sources.0.sha256": "abc" }, {}, /SHA-256/],
  [{ license: undefined }, {}, /license is missing/],
  [{ provenance: {} }, {}, /provenance is empty/],
  [{ "provenance.sources.0.license": undefined }, {}, /sources\[0\].license is missing/],
  [{ "layers.0.pmtiles": "../other/a.pmtiles" }, {}, /outside the package/],
  [{ "layers.0.pmtiles": undefined }, {}, /names no file/],
  [{ "integrity.asset_hashes.soil": "PLACEHOLDER" }, {}, /hash-mismatch/],
  [{}, { soil: "other" }, /hash-mismatch spatialpack.json:\d+/],
  [{}, { soil: null }, /missing-file/],
])("refuses %j %j", async (changes, files, finding) => expectFindings(await pack(changes, files), finding));

const SETTINGS = "Publish: true\nSummary: Plots.\nLicense: CC0-1.0\nAuthors: [{ FullName: Example Lab }]\n";
const PUBLISH = { "package.yml": SETTINGS };
const classified = (classification) => ({ classification });

test("publishes a public pack", async () =>
  expectFindings(await pack({ security: classified("public"), "layers.0.security": classified("public") }, PUBLISH)));

test.each([
  [{ security: classified("restricted") }, /pack's classification is "restricted"/],
  [{ security: classified("internal") }, /pack's classification is "internal"/],
  [{ security: classified("mixed") }, /pack's classification is "mixed"/],
  [{ security: classified("public"), "layers.1.security": classified("internal") }, /layer's classification/],
])("guards a pack with %j, whatever its Kind", async (changes, finding) => {
  expectFindings(await pack(changes), /^warning sensitive-data spatialpack.json:\d+/);
  expectFindings(await pack(changes, PUBLISH), /^error sensitive-data/);
  expectFindings(await pack(changes, { "package.yml": `${SETTINGS}Kind: data` }), finding);
});

test("guards a restricted pack in a subfolder, even if its manifest does not parse", async () => {
  const files = {
    ...PUBLISH,
    "a/spatialpack.json": '{"classification": "internal",',
  };
  expectFindings(await checkPackage(files), /^error sensitive-data .*cannot be read/);
});

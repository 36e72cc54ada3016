import { createHash } from "node:crypto";
import { parquetWriteBuffer } from "hyparquet-writer";
import { CompactSign, exportJWK, generateKeyPair } from "jose";
import initSqlJs from "sql.js";
import { stringify } from "yaml";
import { checkPackage, edited, expectFindings } from "./support/data.js";

describe("refpack", () => {
  const MANIFEST = {
    id: "leaf",
    version: "1.0.0",
    title: "Leaf shapes",
    createdUtc: "2026-01-01T00:00:00Z",
    authors: ["Example Author"],
    license: "MIT",
    "x-lab": 1,
  };
  const PACK = {
    "data.meta.json": MANIFEST,
    "data.json": '[\n{"id": "a", "lobes": 3},\n{"id": "b", "lobes": 5}\n]',
    "data.schema.json": {
      type: "array",
      items: { required: ["id"], properties: { id: { type: "string" }, lobes: { type: "integer" } } },
    },
    "data.changelog.json": [{ version: "1.0.0", date: "2026-01-01", description: "First." }],
    "assets/a.png": "",
  };

  test("gives the registry's fields, which package.yml can override", async () => {
    const { findings, record } = await checkPackage({
      ...PACK,
      "data.meta.json": { ...MANIFEST, id: "lab/shapes" },
      "package.yml": "License: CC0-1.0",
    });
    expect([findings, record]).toMatchObject([
      [],
      { kind: "refpack", tables: [{ columns: [{ name: "id" }, { name: "lobes", type: "integer" }] }] },
    ]);
    expect(record.metadata).toMatchObject({
      Identifier: "lab/shapes",
      Summary: "Leaf shapes",
      Authors: [{ FullName: "Example Author" }],
      License: "CC0-1.0",
      ReleaseNotes: "First.",
    });
  });

  test.each([
    [{ "data.meta.json": { ...MANIFEST, title: undefined } }, /schema data.meta.json:1 title is missing/],
    [{ "data.meta.json": { ...MANIFEST, licence: "MIT" } }, /Did you mean `license`/],
    [{ "data.meta.json": { ...MANIFEST, id: "stem" } }, /name-mismatch data.meta.json:2/],
    [{ "data.meta.json": { ...MANIFEST, version: "1.1.0" } }, /version-mismatch data.meta.json:3/],
    [
      { "data.json": PACK["data.json"].replace("5", '"5"') },
      /content data.json:3 \[1\].lobes is "5"; expected a whole number/,
    ],
    [{ "data.json": '[\n{"id": "a"},\n3]' }, /data.json:3 Row 2 is 3/],
    [{ "data.json": '[{"id": "a",\n"id": "b"}]' }, /syntax data.json:2 .*repeated/],
    [{ "data.json": "[".repeat(100_000) }, /limit data.json:1 .*64 levels/],
    [{ "data.json": null }, /missing-file .*data.json/],
    [{ "data.schema.json": { type: "object" } }, /must be "array"/],
    [{ "data.schema.json": { type: "array", $ref: "#" } }, /limit .*never ends/],
    [{ "data.schema.json": { type: "array", items: { $ref: "https://example.org/row" } } }, /nothing is fetched/],
    [{ "data.changelog.json": [{ version: "1.0.0", description: "First." }] }, /\[0\].date is missing/],
    [{ "assets/deep/a": "" }, /not allowed in a RefPack/],
    [{ "data.meta.json.jws": "a.b.c" }, /not an ES256 signature/],
  ])("refuses %#", async (change, finding) => expectFindings(await checkPackage({ ...PACK, ...change }), finding));

  test("a flood of bad rows is cut short", async () => {
    const { findings } = await checkPackage({ ...PACK, "data.json": Array.from({ length: 500 }, () => ({})) });
    expect([findings.length, findings[0].message]).toEqual([51, expect.stringContaining("450 more")]);
  });

  test("a token is checked against its own key, and reported for what it is worth", async () => {
    const [own, other] = [await generateKeyPair("ES256"), await generateKeyPair("ES256")];
    const jwk = await exportJWK(own.publicKey);
    const signed = async (payload, { privateKey } = own) =>
      checkPackage({
        ...PACK,
        "data.meta.json.jws": await new CompactSign(new TextEncoder().encode(payload))
          .setProtectedHeader({ alg: "ES256", jwk })
          .sign(privateKey),
      });
    expectFindings(await signed('{"exp":1,"jti":"refpack"}'), /^notice.*covers no content/);
    expectFindings(await signed(JSON.stringify(MANIFEST, null, 2)), /^notice.*covers the manifest, but not the data/);
    expectFindings(await signed("{}", other), /^error/);
  });
});

describe("biobrick", () => {
  const columnData = [
    { name: "leaf", data: ["a"], type: "STRING" },
    { name: "area", data: [1.5], type: "DOUBLE" },
    { name: "lobes", data: [3], type: "INT32" },
  ];
  const COLUMNS =
    "[{column_name: leaf, logical: VARCHAR, physical: BYTE_ARRAY}, {column_name: area, logical: DOUBLE, physical: DOUBLE}, {column_name: lobes, logical: int64, physical: INT32}]";
  const TABLES =
    "CREATE TABLE IF NOT EXISTS \"plots\" (\n  `Plot.Id` integer, -- the key\n  note TEXT DEFAULT 'a;b'\n);\nCREATE INDEX i ON plots(note);";
  const MANIFEST = {
    brick: "leaf",
    version: "v1.0.0",
    description: "Leaves.",
    assets: {
      "a.parquet": { description: "A.", schema: COLUMNS },
      "sub/b.sqlite": { description: "B.", schema: TABLES },
    },
  };
  let files;
  beforeAll(async () => {
    const database = new (await initSqlJs()).Database();
    database.run("CREATE TABLE plots ([Plot.Id] INTEGER, note TEXT DEFAULT 'a;b'); CREATE VIEW v AS SELECT 1");
    files = {
      "brick/a.parquet": new Uint8Array(parquetWriteBuffer({ columnData })),
      "brick/sub/b.sqlite": database.export(),
    };
  });
  const brick = (change = (text) => text, more = {}) =>
    checkPackage({ "BIOBRICK.yaml": change(stringify(MANIFEST, { lineWidth: 0 })), ...files, ...more });

  test("passes with unquoted or quoted schema text, and lists the real columns", async () => {
    const { findings, record } = await brick();
    expect([findings, record.tables]).toMatchObject([
      [],
      [
        { columns: [{ name: "leaf", type: "STRING" }, {}, {}] },
        { name: "plots", columns: [{ name: "Plot.Id", type: "INTEGER" }, {}] },
      ],
    ]);
    expectFindings(
      await brick((text) => text.replace(JSON.stringify(COLUMNS), `'${COLUMNS.replace(/\w+/g, '"$&"')}'`)),
    );
  });

  test.each([
    [
      "name: area",
      "name: size",
      /^error content BIOBRICK.yaml:7 .*Expected: leaf, size, lobes. Actual: leaf, area, lobes/,
    ],
    ["logical: DOUBLE", "logical: VARCHAR", /^error .*Expected: VARCHAR, stored as DOUBLE. Actual: DOUBLE/],
    ["physical: INT32", "physical: INT64", /^warning .*"lobes"/],
    [", physical: DOUBLE", "", /not a list of columns.*physical is missing/],
    ["note TEXT", "note REAL", /"plots".*Expected: .*note real.*Actual: .*note text/],
    ["v1.0.0", "v1.0.1", /version-mismatch/],
    ["description: Leaves.", "Description: Leaves.", /^error schema/],
  ])("with %s as %s", async (from, to, finding) =>
    expectFindings(await brick((text) => text.replace(from, to)), finding),
  );

  test.each([
    [{ "brick/a.parquet": null }, /missing-file BIOBRICK.yaml:5/],
    [{ "brick/c.hdt": "" }, /"brick\/c.hdt".*not listed/],
    [{ "brick/a.parquet": "PAR1" }, /not a Parquet file/],
    [{ "brick/sub/b.sqlite": "SQLite format 3\0 and no more" }, /not a SQLite database/],
  ])("with the files %j", async (more, finding) => expectFindings(await brick(undefined, more), finding));
});

describe("spatialpack", () => {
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
});

describe("datapm", () => {
  const EARLY = {
    packageSlug: "leaf",
    displayName: "Leaves",
    version: "1.0.0",
    description: "Areas.",
    updatedDate: "2026-01-01T00:00:00Z",
    readmeFile: "about.md",
    schemas: [{ title: "areas", properties: { area: { type: "number" } } }],
  };
  const RECENT = {
    ...edited(EARLY, { "schemas.0.properties.area": { title: "area", types: { number: {} } } }),
    $schema: "https://datapm.io/datapm-package-file-schema-v0.32.1.json",
    canonical: true,
    licenseMarkdown: "Free.",
    sources: [{ type: "http", slug: "a", streamSets: [], connectionConfiguration: {} }],
  };
  const check = (manifest) => checkPackage({ "leaf.datapm.json": manifest, "about.md": "" });

  test.each([EARLY, RECENT])("passes %#", async (manifest) => {
    expect(await check(manifest)).toMatchObject({
      findings: [],
      record: { readme: "about.md", tables: [{ name: "areas", columns: [{ name: "area", type: "number" }] }] },
    });
  });

  test.each([
    [EARLY, { packageSlug: `${"a".repeat(60)}!` }, /lower-case letters/],
    [EARLY, { licenseFile: "LICENSE.md" }, /missing-file/],
    [EARLY, { "schemas.0.properties.area.type": "decimal" }, /no type "decimal"/],
    [EARLY, { "schemas.0.properties.area.type": undefined }, /area.type is missing/],
    [RECENT, { canonical: undefined }, /canonical is missing.*0.32.1/],
    [RECENT, { "sources.0.slug": undefined }, /sources\[0\].slug is missing/],
    [RECENT, { readmeMarkdown: "Also." }, /both of readmeFile and readmeMarkdown/],
  ])("refuses %#", async (manifest, changes, finding) =>
    expectFindings(await check(edited(manifest, changes)), finding),
  );
});

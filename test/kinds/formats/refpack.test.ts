import { CompactSign, exportJWK, generateKeyPair } from "jose";
import { checkPackage, expectFindings } from "../../support/data.js";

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
  expect({ findings, record }).toMatchObject({
    findings: [],
    record: { kind: "refpack", tables: [{ columns: [{ name: "id" }, { name: "lobes", type: "integer" }] }] },
  });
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
  expect(findings).toHaveLength(51);
  expect(findings[0].message).toContain("450 more");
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

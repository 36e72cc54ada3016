import { checkPackage, edited, expectFindings } from "../../support/data.js";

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
])("refuses %#", async (manifest, changes, finding) => expectFindings(await check(edited(manifest, changes)), finding));

import { checkPackage, edited, expectFindings } from "../../support/data.js";
import { workbook } from "../../support/workbook.js";

const label = { ja: "葉", en: "Leaf" };
const OWNER = "a".repeat(56);
const FILES = {
  "tasksupport/invoice.schema.json": {
    required: ["custom", "sample"],
    properties: {
      custom: {
        type: "object",
        label,
        required: ["at"],
        properties: { at: { label, type: "string", format: "time" }, lobes: { label, type: "integer", const: 3 } },
      },
      sample: {
        type: "object",
        label,
        properties: {
          generalAttributes: { type: "array", items: [{ type: "object", properties: { termId: { const: "t1" } } }] },
          specificAttributes: { type: "array", items: [] },
        },
      },
    },
  },
  "invoice/invoice.json": {
    datasetId: "d",
    basic: { dateSubmitted: "", dataOwnerId: OWNER, dataName: "Leaves", description: null },
    custom: { at: "09:30:00", lobes: null },
    sample: {
      sampleId: "",
      names: ["a"],
      ownerId: OWNER,
      generalAttributes: [{ termId: "t1", value: null }, { termId: "more" }],
    },
  },
  "tasksupport/metadata-def.json": { area: { name: label, schema: { type: "number" } } },
  "meta/metadata.json": { constant: { area: { value: 1.5 } }, variable: [{ area: { value: 2 } }] },
};
const [TEMPLATE, INVOICE, DEFINITIONS, METADATA] = Object.keys(FILES);
const check = (file, changes) => checkPackage({ ...FILES, [file]: edited(FILES[file], changes) });

test.each([{}, { sample: { sampleId: "123e4567-e89b-42d3-a456-426614174000" } }, { "sample.sampleId": undefined }])(
  "passes with %j",
  async (changes) => {
    expect(await check(INVOICE, changes)).toMatchObject({
      findings: [],
      record: { kind: "rde", metadata: { Summary: "Leaves" } },
    });
  },
);

test.each([
  [TEMPLATE, { required: ["custom"] }, /sample is defined, but is not listed/],
  [TEMPLATE, { "properties.custom.properties.at.label": { en: "At" } }, /label.ja is missing/],
  [TEMPLATE, { "properties.custom.properties.at.maximum": 3 }, /maximum of "at" does not suit/],
  [TEMPLATE, { "properties.custom.properties.at.options": { widget: "textarea" } }, /rows is missing/],
  [INVOICE, { "custom.at": null }, /invoice.json:\d+ custom.at is missing/],
  [INVOICE, { "custom.at": "09:30:00+09:00" }, /expected a time/],
  [INVOICE, { "basic.dataOwnerId": "" }, /56 letters/],
  [INVOICE, { "sample.generalAttributes.0.termId": "t2" }, /expected "t1"/],
  [INVOICE, { "sample.ownerId": undefined }, /ownerId is missing.*no sampleId/],
  [INVOICE, { "sample.sampleId": "S-1" }, /UUID/],
  [INVOICE, { extra: 1 }, /not a section/],
  [DEFINITIONS, { "area.schema": undefined }, /area.schema is missing/],
  [METADATA, { variable: undefined }, /variable is missing/],
  [METADATA, { "constant.area.value": "葉".repeat(342) }, /^error .*1026 bytes/],
  [METADATA, { "constant.area.value": "big" }, /^warning .*type number/],
  [METADATA, { "variable.0.aera": { value: 1 } }, /^warning .*Did you mean `area`/],
])("%s with %j", async (file, changes, finding) => expectFindings(await check(file, changes), finding));

describe("beside a table of invoices", () => {
  const BLANKS = { "basic.dataName": null, "basic.dataOwnerId": "", "custom.at": "", sample: { sampleId: null } };
  const stub = (table, changes) =>
    checkPackage({
      ...FILES,
      [INVOICE]: edited(FILES[INVOICE], { ...BLANKS, ...changes }),
      [table]: table.endsWith(".xlsx") ? workbook({ Runs: [["a"]] }) : "a\n",
    });

  test.each(["inputdata/smarttable_runs.csv", "inputdata/runs_excel_invoice.xlsx", "invoice/smarttable_runs.tsv"])(
    "%s makes the invoice a stub",
    async (table) => expectFindings(await stub(table), /^notice unchecked invoice.invoice.json .*not checked/),
  );

  test.each([
    ["inputdata/smarttable_runs.csv", { "custom.at": "noon" }, "custom.at"],
    ["inputdata/smarttable_runs.csv", { datasetId: null }, "datasetId"],
    ["other/inputdata/smarttable_runs.csv", {}, "basic.dataName"],
    ["inputdata/runs.csv", {}, "basic.dataName"],
  ])("%s does not excuse %j", async (table, changes, field) => {
    expect((await stub(table, changes)).findings).toContainEqual(expect.objectContaining({ level: "error", field }));
  });
});

describe("among several templates", () => {
  const other = edited(FILES[TEMPLATE], { "properties.custom.required": ["lobes"] });
  const choose = (invoice, fitting, unfitting) =>
    checkPackage({
      [`${invoice}/invoice.json`]: FILES[INVOICE],
      [`${fitting}/invoice.schema.json`]: FILES[TEMPLATE],
      [`${unfitting}/invoice.schema.json`]: other,
    });

  test.each([
    ["examples/beta", "templates/beta", "templates/alpha"],
    ["beta/data/invoice", "beta/data/tasksupport", "alpha/data/tasksupport"],
    ["container/data/invoice", "container/data/tasksupport", "a/container/data/tasksupport"],
    ["runs/first", "runs", "runs/a"],
  ])("%s belongs to %s, whether or not it fits", async (invoice, own, foreign) => {
    expectFindings(await choose(invoice, own, foreign));
    expectFindings(await choose(invoice, foreign, own), /custom.lobes is missing/);
  });

  test("where paths do not tell, an invoice belongs to the one that it fits", async () => {
    expectFindings(await choose("examples", "templates/beta", "templates/alpha"));
    expectFindings(await choose("examples", "templates/alpha", "templates/beta"));
  });

  test("so do values and their definitions", async () => {
    const files = { "a/metadata-def.json": {}, "b/metadata-def.json": FILES[DEFINITIONS], [METADATA]: FILES[METADATA] };
    expectFindings(await checkPackage(files));
  });
});

describe("metadata", () => {
  const metadataWith = async (catalog) =>
    (await checkPackage({ ...FILES, "catalog.json": { catalog } })).record.metadata;

  test.each([
    { dataset_title: "Films", abstract: "Grown in 2026.", data_creator: "Ann Example" },
    { "Dataset Title": "Films", Abstract: "Grown in 2026.", "Data Creator": "Ann Example" },
  ])("comes from the catalogue %j", async (catalog) => {
    const expected = { Summary: "Films", Description: "Grown in 2026.", Authors: [{ FullName: "Ann Example" }] };
    expect(await metadataWith(catalog)).toMatchObject({ ...expected, Identifier: "d" });
  });

  test.each([
    ["Example, Ann", ["Example, Ann"]],
    ["Example, Ann; Example, Bo", ["Example, Ann", "Example, Bo"]],
    ["Ann Example (Lab, Town), Bo Example\r\nExample Lab", ["Ann Example (Lab, Town)", "Bo Example", "Example Lab"]],
  ])("has the authors in %j, and the invoice's name for want of a title", async (creators, names) => {
    const metadata = await metadataWith({ dataset_title: null, data_creator: creators });
    expect(metadata).toMatchObject({ Summary: "Leaves", Authors: names.map((FullName) => ({ FullName })) });
  });

  test("is not taken from a catalogue that does not parse", async () =>
    expectFindings(
      await checkPackage({ ...FILES, "catalog.json": '{"catalog": {' }),
      /^warning .*No metadata is taken/,
    ));

  test("has no unfilled variable", async () => {
    const { record } = await check(INVOICE, { "basic.dataName": "${filename}", "basic.description": "Of ${a:b}." });
    expect(JSON.stringify(record.metadata)).not.toContain("${");
  });
});

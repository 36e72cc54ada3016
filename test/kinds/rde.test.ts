import { checkPackage, edited, expectFindings } from "../support/data.js";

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

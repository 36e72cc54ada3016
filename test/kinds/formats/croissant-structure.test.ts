import { croissant } from "../../../src/kinds/formats/croissant/kind.js";
import { checkPackage, edited, expectFindings } from "../../support/data.js";

const link = (id) => ({ "@id": id });
const column = (file, name) => ({ fileObject: link(file), extract: { column: name } });
const field = (id, properties) => ({ "@type": "cr:Field", "@id": id, dataType: "sc:Text", ...properties });

// The cases build on the scaffold, so that its context is known to be enough for describing a table.
const SCAFFOLD = croissant.scaffold({ name: "leaf", version: "1.0.0" });
const [TABLE] = SCAFFOLD["metadata.json"].distribution;
const DATASET = {
  ...SCAFFOLD["metadata.json"],
  distribution: [TABLE, { ...TABLE, "@id": "sites" }, { ...TABLE, "@id": "soils" }],
  recordSet: [
    {
      "@type": "cr:RecordSet",
      "@id": "leaves",
      field: [
        field("leaves/sample", { source: column("data", "sample") }),
        field("leaves/value", { source: column("data", "value") }),
      ],
    },
    { "@type": "cr:RecordSet", "@id": "sides", field: [field("sides/name")], data: [{ "sides/name": "upper" }] },
  ],
};
const KEY = "recordSet.0.key";
const A = "recordSet.0.field.0";
const B = "recordSet.0.field.1";
const C = "recordSet.0.field.2";
const FILE_SET = { "@type": "cr:FileSet", "@id": "all", containedIn: link("data") };

const check = (changes, path = "metadata.json") =>
  checkPackage({ [path]: edited(DATASET, changes), "data.csv": SCAFFOLD["data.csv"] });

test.each([
  {},
  { [KEY]: link("sample") },
  { [KEY]: ["leaves/sample", "value"] },
  { [KEY]: "Sample", [`${A}.name`]: "Sample" },
  { [`${A}.@type`]: "http://mlcommons.org/croissant/Field" },
  { [`${A}.name`]: { en: "Sample" }, [`${A}.description`]: [{ "@language": "en", "@value": "Its code." }] },
  { [`${A}.source`]: undefined, [`${A}.value`]: 0 },
  { [`${A}.source`]: undefined, [`${A}.references`]: column("data", "sample") },
  { [`${A}.source`]: undefined, [`${A}.cr:source`]: column("data", "sample") },
  { [C]: field("leaves/all", { dataType: undefined, subField: [field("leaves/all/x", { value: 1 })] }) },
  { [`${B}.dataType`]: undefined, [`${B}.source`]: { field: link("leaves/sample") } },
  { [`${A}.dataType`]: ["https://example.org/Sample", "https://schema.org/Integer"] },
  { [`${A}.isArray`]: true, [`${A}.arrayShape`]: "-1, 3" },
  { [`${A}.isArray`]: true, [`${A}.arrayShape`]: "(-1,)" },
  { [`${A}.references`]: link("sides/name"), [`${B}.source`]: link("sides/name") },
  {
    [`${A}.references`]: [column("sites", "sample"), link("soils/sample")],
    [`${B}.source`]: column("sites", "site"),
    [C]: field("leaves/soil", { source: column("soils", "soil") }),
  },
  { "distribution.3": { ...FILE_SET, containedIn: { fileObject: link("data"), transform: { readLines: true } } } },
  { "@context": "https://example.org/context.jsonld", [`${A}.@type`]: "Field" },
])("passes with %j", async (changes) => expectFindings(await check(changes)));

test.each([
  [{ [KEY]: link("smaple") }, /^warning content .*not a field of the record set "leaves".*Did you mean `sample`/],
  [{ [KEY]: link("sides/name") }, /^warning content .*not a field of the record set/],
  [{ [KEY]: link("leaves/gone") }, /^error content .*key refers to "leaves\/gone"/],
  [{ "recordSet.0.@type": "sc:Thing" }, /^error schema .*"sc:Thing"; expected Croissant's RecordSet/],
  [{ [`${A}.@type`]: "sc:Field" }, /^error schema .*expected Croissant's Field/],
  [{ [`${A}.@type`]: undefined }, /^error schema .*expected Croissant's Field/],
  [{ [`${A}.@id`]: undefined }, /^error schema .*field without a name has no @id/],
  [{ [`${B}.@id`]: "leaves/sample" }, /^error content .*same id as the earlier field/],
  [{ [`${A}.name`]: true }, /^error schema .*name holds true/],
  [{ description: { de: 1.5 } }, /^error schema .*description holds 1.5/],
  [{ "distribution.3": { ...FILE_SET, includes: "*" } }, /^error schema .*"all" has no encodingFormat/],
  [{ "distribution.3": { ...FILE_SET, encodingFormat: "text/csv" } }, /^error schema .*"all" has no includes/],
  [{ [`${A}.source`]: undefined }, /^error schema .*"leaves\/sample" has no source/],
  [{ [`${A}.value`]: "x" }, /^error schema .*both a source and a constant value/],
  [{ [`${A}.source.fileObject`]: undefined }, /^error schema .*names no file or field/],
  [{ [`${A}.source.field`]: link("sides/name") }, /^error schema .*names more than one/],
  [{ [`${A}.source.extract.jsonPath`]: "$.a" }, /^error schema .*extract has column and jsonPath/],
  [{ [`${A}.source.extract`]: { fileProperty: "size" } }, /^error schema .*fileProperty is "size"/],
  [{ "@context.source": undefined }, /^error schema .*does not define source/],
  [{ "@context.dataType": undefined }, /^error schema .*does not define dataType/],
  [{ "@context.dataType": "cr:dataType" }, /^error schema .*does not define dataType/],
  [{ [`${A}.dataType`]: undefined }, /^error schema .*has no dataType/],
  [{ [`${A}.dataType`]: undefined, [`${A}.source`]: link("leaves/sample") }, /^error schema .*has no dataType/],
  [{ [`${A}.dataType`]: "sc:Interger" }, /^error schema .*Did you mean `sc:Integer`/],
  [{ [`${A}.dataType`]: "https://example.org/Sample" }, /^warning schema .*how to read its values/],
  [{ [`${A}.dataType`]: ["https://example.org/Sample", "cr:Label"] }, /^error schema .*how to read its values/],
  [{ [`${A}.arrayShape`]: "2,2" }, /^error schema .*is not an array/],
  [{ [`${A}.isArray`]: "true" }, /^error schema .*expected true or false/],
  [{ [`${A}.isArray`]: true, [`${A}.arrayShape`]: "a,b" }, /^error schema .*arrayShape is "a,b"/],
  [{ [`${B}.source`]: column("sites", "site") }, /^error content .*"data" and .*"sites", with no join/],
  [{ [`${B}.source`]: link("sides/name"), [`${A}.references`]: link("soils/x") }, /^error content .*no join/],
  [{ "recordSet.1.data": [] }, /^error schema .*empty list/],
  [{ "recordSet.1.data": ["upper"] }, /^error schema .*expected a value for each field/],
  [{ "recordSet.1.data": [{ "sides/nmae": "upper" }] }, /^error content .*Did you mean `sides\/name`/],
  [{ "recordSet.1.data": [{}] }, /^error content .*no value for the field "sides\/name"/],
])("with %j", async (changes, finding) => expectFindings(await check(changes), finding));

test("before version 1.0, names stand for ids", async () => {
  const named = (source) => ({
    "recordSet.0": { "@type": "ml:RecordSet", name: "leaves", field: field(undefined, { name: "side", source }) },
    "recordSet.1.@id": undefined,
    "recordSet.1.name": "sides",
    "recordSet.1.field": field(undefined, { name: "name" }),
  });
  expectFindings(await check(named({ field: "sides/name" })));
  expectFindings(await check(named({ field: "leaves/name" })), /^error content .*field refers to "leaves\/name"/);
});

test.each([
  [{}, ".biotope/datasets/leaf.jsonld"],
  [{ "@context": undefined, conformsTo: undefined }, "metadata.json"],
])("the looser form that biotope writes gets warnings: %j in %s", async (changes, path) =>
  expectFindings(await check({ ...changes, [`${A}.source`]: undefined }, path), /^warning schema .*has no source/),
);

test("the scaffold's context has a language, and the terms that an author goes on to use", () => {
  expect(SCAFFOLD["metadata.json"]["@context"]).toMatchObject({
    "@language": "en",
    dct: "http://purl.org/dc/terms/",
    conformsTo: "dct:conformsTo",
    citeAs: "cr:citeAs",
    fileSet: "cr:fileSet",
    md5: "cr:md5",
    subField: "cr:subField",
    transform: "cr:transform",
  });
});

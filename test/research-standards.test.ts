import { createHash } from "node:crypto";
import { join } from "node:path";
import { checkFiles } from "./support/checking.js";
import { accession, succeed } from "./support/cli.js";
import { checkPackage, edited, expectFindings, inside } from "./support/data.js";
import { contents, folder, PROJECT, read, write } from "./support/folders.js";

const link = (id) => ({ "@id": id });

describe("ro-crate", () => {
  const CRATE = {
    "@context": "https://w3id.org/ro/crate/1.1/context",
    "@graph": [
      {
        "@id": "ro-crate-metadata.json",
        "@type": "CreativeWork",
        about: link("./"),
        conformsTo: link("https://w3id.org/ro/crate/1.1"),
      },
      {
        "@id": "./",
        "@type": "Dataset",
        name: "Leaves",
        description: "Scans.",
        license: link("https://example.org/licence"),
        datePublished: "2026-01",
        author: link("#a"),
        hasPart: [link("a%20b.txt"), link("scan.d")],
      },
      { "@id": "a%20b.txt", "@type": ["File", "Dataset"] },
      { "@id": "scan.d", "@type": ["File", "Dataset"], hasPart: [link("scan.d/sub/1.bin")] },
      { "@id": "scan.d/sub/1.bin", "@type": "File" },
      { "@id": "a%20b.txt#col=1", "@type": "File" },
      { "@id": "#a", "@type": "Person", name: "Example Author" },
    ],
  };
  const crate = (changes, files = {}) =>
    checkPackage({ "ro-crate-metadata.json": edited(CRATE, changes), "a b.txt": "", "scan.d/sub/1.bin": "", ...files });

  test("passes with encoded ids, fragments and an ARC's folder", async () => {
    expect(await crate({})).toMatchObject({
      findings: [],
      record: {
        kind: "ro-crate",
        metadata: {
          Summary: "Leaves",
          License: "https://example.org/licence",
          Authors: [{ FullName: "Example Author" }],
        },
      },
    });
  });

  test.each([
    [{ "@context": undefined }, {}, /@context is missing/],
    [{ "@graph.6.@type": undefined }, {}, /@type is missing/],
    [{ "@graph.0.about": link("elsewhere/") }, {}, /no about/],
    [{ "@graph.0.conformsTo": undefined }, {}, /no conformsTo/],
    [{ "@graph.0.@id": "other.json" }, {}, /no metadata descriptor/],
    [{ "@graph.1.name": undefined }, {}, /json:\d+ The root's name is missing/],
    [{ "@graph.1.datePublished": "2026-02-30" }, {}, /ISO 8601/],
    [{ "@graph.1.version": "2.0" }, {}, /version-mismatch/],
    [{ "@graph.1.@id": "urn:a", "@graph.0.about": link("urn:a") }, {}, /ends with a slash/],
    [{ "@graph.1.author": { name: "Inline" } }, {}, /must be flat/],
    [{ "@graph.1.hasPart": [link("scan.d")] }, {}, /"a%20b.txt" cannot be reached/],
    [{}, { "a b.txt": null }, /missing-file .*"a b.txt"/],
    [{}, { "scan.d/2.bin": "" }, /leaves out "scan.d\/2.bin"/],
    [{ "@graph.3.hasPart.1": link("scan.d/gone") }, {}, /lists "scan.d\/gone"/],
    [{ "@graph.3.@type": "File" }, {}, /is a folder, but is typed as a File/],
  ])("refuses %j %j", async (changes, files, finding) => expectFindings(await crate(changes, files), finding));

  test("a detached crate of 1.2 has only entities on the web", async () => {
    const detached = (part) => {
      const [descriptor, root] = edited(CRATE, {
        "@graph.0.conformsTo": link("https://w3id.org/ro/crate/1.2"),
        "@graph.0.about": link("https://example.org/c"),
        "@graph.1.@id": "https://example.org/c",
        "@graph.1.hasPart": link(part),
      })["@graph"];
      return checkPackage({
        "c-ro-crate-metadata.json": { ...CRATE, "@graph": [descriptor, root, { "@id": part, "@type": "File" }] },
      });
    };
    expectFindings(await detached("https://example.org/a.txt"));
    expectFindings(await detached("a.txt"), /detached crate/);
  });
});

describe("croissant", () => {
  const DATA = "area\n1\n";
  const hash = (algorithm) => createHash(algorithm).update(DATA).digest("hex");
  const DATASET = {
    "@type": "sc:Dataset",
    conformsTo: "http://mlcommons.org/croissant/1.0",
    name: "Leaf areas",
    description: "One row for each leaf.",
    distribution: [
      {
        "@type": "cr:FileObject",
        "@id": "table",
        contentUrl: "data/a.csv",
        encodingFormat: "text/csv",
        sha256: hash("sha256"),
      },
      { "@type": "cr:FileObject", "@id": "inner", containedIn: link("table"), encodingFormat: "text/csv" },
      { "@type": "cr:FileSet", "@id": "all", includes: "data/*.csv" },
    ],
    recordSet: [
      {
        "@id": "leaves",
        key: link("leaves/area"),
        field: [
          {
            "@id": "leaves/area",
            name: "area",
            dataType: "sc:Float",
            source: { fileObject: link("table"), extract: { column: "area" } },
          },
        ],
      },
    ],
  };
  const files = (changes, path = "metadata.json") => ({ [path]: edited(DATASET, changes), "data/a.csv": DATA });

  test.each([
    [{}, "metadata.json"],
    [
      {
        "distribution.0.@type": "sc:FileObject",
        "distribution.0.sha256": undefined,
        "distribution.0.md5": hash("md5"),
      },
      ".biotope/datasets/data/a.jsonld",
    ],
  ])("passes %j in %s", async (changes, path) => {
    const { findings, record } = await checkPackage(files(changes, path));
    expect([findings, record.kind, record.tables[0]]).toEqual([
      [],
      "croissant",
      { path, name: "leaves", columns: [{ name: "area", type: "sc:Float" }] },
    ]);
  });

  test.each([
    [{ "@type": "sc:Thing" }, /expected a Dataset/],
    [{ "distribution.0.contentUrl": undefined }, /has no contentUrl/],
    [{ "distribution.0.encodingFormat": undefined }, /has no encodingFormat/],
    [{ "distribution.0.sha256": undefined }, /has no sha256 or md5/],
    [{ "distribution.0.sha256": "0".repeat(64) }, /hash-mismatch/],
    [{ "distribution.0.contentUrl": "data/b.csv" }, /missing-file .*Did you mean `data\/a.csv`/],
    [{ "distribution.0.contentUrl": "https://example.org/a.csv" }, /^notice unchecked/],
    [{ "distribution.1.containedIn": link("tabel") }, /containedIn refers to "tabel".*Did you mean `table`/],
    [{ "distribution.1.@id": "in ner" }, /white space/],
    [{ "distribution.2.includes": "*.png" }, /matches no file/],
    [{ "recordSet.0.field.0.source.fileObject": link("gone") }, /fileObject refers to "gone"/],
  ])("with %j", async (changes, finding) => expectFindings(await checkPackage(files(changes)), finding));

  test("biotope's extra fields are the docs' example policy, not a default", async () => {
    const [, settings] = /### Croissant[^]*?```yaml\n([^]*?)```/.exec(read(PROJECT, "docs/data-kinds.md"));
    const under = (changes) => checkFiles({ "accession.yml": settings, ...inside(files(changes)) });
    expectFindings(await under({}), /policy .*Authors is missing/, /policy .*DateCreated is missing/);
    expectFindings(await under({ creator: { name: "Example Author" }, dateCreated: "2026-01-01" }));
    expectFindings(
      await under({ creator: "Example Author", dateCreated: "2026-01-01", description: "Short." }),
      /policy metadata.json:5 Description/,
    );
  });
});

describe("rde", () => {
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
});

describe("microdata", () => {
  const text = [{ languageCode: "en", value: "Leaves" }];
  const code = (value, more) => ({ code: value, categoryTitle: text, validFrom: "2000-01-01", ...more });
  const METADATA = {
    temporalityType: "EVENT",
    sensitivityLevel: "PUBLIC",
    populationDescription: text,
    subjectFields: [text],
    dataRevision: { description: text, temporalEnd: null },
    identifierVariables: [{ unitType: "KOMMUNE" }],
    measureVariables: [
      {
        name: text,
        description: text,
        dataType: "LONG",
        valueDomain: { codeList: [code(1), code(2)], sentinelAndMissingValues: [{ code: 0, categoryTitle: text }] },
      },
    ],
  };
  const ROWS = "a;1;2020-01-01;2020-01-01;\na;0;2020-01-02;;\nb;2;2020-01-01;;\n";
  const files = (changes, rows = ROWS) => ({ "LEAF.json": edited(METADATA, changes), "LEAF.csv": rows });
  const MEASURE = "measureVariables.0";

  test.each([
    ["EVENT", ROWS],
    ["EVENT", Buffer.from(`\ufeff${ROWS.replaceAll("\n", "\r\n").replace("a;", '"a";')};;;;\r\n`, "utf16le")],
    ["FIXED", "a;1;;2020-01-01;\nb;1;;2020-01-01;"],
    ["STATUS", "a;1;2020-01-01;2020-01-01;\na;2;2020-01-02;2020-01-02;"],
    ["ACCUMULATED", "a;1;2021-01-01;2021-12-31;\na;1;2020-01-01;2020-12-31;"],
  ])("passes %s rows %#", async (temporalityType, rows) =>
    expectFindings(await checkPackage(files({ temporalityType }, rows))),
  );

  test.each([
    ["FIXED", "a;1;2020-01-01;2020-01-01;", /csv:1 .*no start date/],
    ["FIXED", "a;1;;2020-01-01;\n\na;2;;2021-01-01;", /csv:3 .*already has a row, on line 1/],
    ["STATUS", "a;1;2020-01-01;2020-01-02;", /the same stop date/],
    ["STATUS", "a;1;2020-01-01;2020-01-01;\na;2;2020-01-01;2020-01-01;", /csv:2 .*for this date/],
    ["ACCUMULATED", "a;1;2020-01-01;2020-01-01;", /a later stop date/],
    [
      "ACCUMULATED",
      "a;1;2020-06-01;2020-12-31;\nb;1;2020-01-01;2020-06-01;\na;1;2020-01-01;2020-06-01;",
      /csv:1 .*overlaps.*line 3/,
    ],
    ["EVENT", `${ROWS}b;1;2021-01-01;2021-01-02;`, /csv:4 .*overlaps/],
    ["EVENT", "a;1;2020-01-01;;", /No row has a stop date/],
    ["EVENT", `${ROWS}c;3;2020-01-01;;`, /csv:4 .*"3" is not in the code list/],
    ["EVENT", `${ROWS}c;1.5;2020-01-01;;`, /not a whole number/],
    ["EVENT", `${ROWS}c;1;01.02.2020;;`, /not a date as YYYY-MM-DD/],
    ["EVENT", `${ROWS}c;1;2020-01-01;2099-01-01;`, /1880 to 2059/],
    ["EVENT", `${ROWS};1;2020-01-01;;`, /unit id is empty/],
    ["EVENT", `${ROWS}c;1;2020-01-01`, /3 columns; expected 5/],
    ["EVENT", `${ROWS}"c;1;2020-01-01;;`, /never closed/],
    ["EVENT", Buffer.from(`${ROWS}\xe5;1;2020-01-01;;\n`, "latin1"), /encoding LEAF.csv:4/],
    ["EVENT", ROWS.replaceAll(";", ","), /comma-separated/],
    ["EVENT", `id;value;start;stop;attributes\n${ROWS}`, /csv:1 .*header row/],
  ])("refuses %s rows %#", async (temporalityType, rows, finding) =>
    expectFindings(await checkPackage(files({ temporalityType }, rows)), finding),
  );

  test.each([
    [{ identifierVariables: [] }, /at least 1 item/],
    [{ [`${MEASURE}.valueDomain`]: undefined }, /neither a unitType nor a valueDomain/],
    [{ [`${MEASURE}.valueDomain.description`]: text }, /with a codeList cannot have description/],
    [{ [`${MEASURE}.valueDomain.codeList.0.code`]: "1" }, /does not match the dataType/],
    [{ [`${MEASURE}.valueDomain.codeList.2`]: code(1, { validFrom: "2010-01-01" }) }, /repeated within one period/],
  ])("refuses the metadata %#", async (changes, finding) =>
    expectFindings(await checkPackage(files(changes)), finding),
  );

  test("shows 50 bad rows, and counts the rest", async () => {
    const { findings } = await checkPackage(files({}, ROWS + "x\n".repeat(1000)));
    expect([findings.length, findings[0].message]).toEqual([51, expect.stringContaining("950 more errors")]);
  });

  test("data that is not public cannot be published by any setting, and stays out of the site and the findings", async () => {
    const secret = (rows) =>
      inside({ ...files({ sensitivityLevel: "PERSON_SPECIAL" }, rows), "README.md": "confidential" });
    const root = folder(secret("confidential;1;2020-01-01;2020-01-01;"));
    expect(await succeed(root, "publish")).toMatch(/warning: .*repository itself may be public/);
    await succeed(root, "site --out site");
    expect(read(root, "site/package/leaf/index.html")).toContain("LEAF.csv");
    expect(JSON.stringify(contents(join(root, "site")))).not.toContain("confidential");
    expect((await accession(folder(secret("a;confidential;2020-01-01;2020-01-01;")), "check")).stdout).toMatch(
      /The value is not a whole number/,
    );
    for (const settings of ["Publish: true", "Publish: true\nKind: data\nSummary: A."]) {
      expect(await accession(write(root, inside({ "package.yml": settings })), "publish")).toMatchObject({
        status: 1,
        stdout: expect.stringContaining("[sensitive-data]"),
      });
    }
    expect(
      (await accession(write(root, { "accession.yml": "rules: { sensitive-data: warning }" }), "publish")).status,
    ).toBe(2);
  });
});

describe("faang", () => {
  const RULES = {
    name: "Animals",
    rule_groups: [
      {
        name: "all",
        rules: [
          { name: "Sex", type: "enum", mandatory: "mandatory", valid_values: ["female", "male"] },
          { name: "weight", type: "number", mandatory: "recommended", valid_units: ["kg"] },
          { name: "born", type: "date", valid_units: ["YYYY", "YYYY-MM"] },
          { name: "link", type: "uri_value", allow_multiple: 1 },
        ],
      },
      {
        name: "cows",
        condition: { attribute_value_match: { Sex: ["female"] } },
        rules: [{ name: "calves", type: "number", mandatory: "mandatory" }],
      },
    ],
  };
  const check = (entities, changes = {}) => checkPackage({ "rules.json": edited(RULES, changes), ...entities });
  const entity = (...attributes) => ({
    "animals.json": [{ id: "a", attributes: attributes.map(([name, value, units]) => ({ name, value, units })) }],
  });
  const [MALE, WEIGHT] = [
    ["sex", "male"],
    ["weight", 40, "kg"],
  ];

  test.each([
    [
      [MALE, WEIGHT, ["born", "2020-02", "YYYY-MM"], ["link", "https://example.org"], ["link", "ftp://example.org"]],
      [],
    ],
    [[WEIGHT], [/^error .*mandatory attribute "Sex" is missing/]],
    [[MALE], [/^warning .*recommended attribute "weight"/]],
    [[["Sex", "female"], WEIGHT], [/"calves" is missing/]],
    [[["Sex", "Male"], WEIGHT], [/animals.json:7 .*expected "female" or "male"/]],
    [[MALE, MALE, WEIGHT], [/is repeated/]],
    [[MALE, ["weight", 40, "g"]], [/units of "weight" are "g"/]],
    [[MALE, ["weight", "4,5", "kg"]], [/expected a number/]],
    [[MALE, WEIGHT, ["born", "2020-13", "YYYY-MM"]], [/a date as YYYY-MM/]],
    [[MALE, WEIGHT, ["link", "example"]], [/mailto address/]],
    [[MALE, WEIGHT, ["colour", "red"]], [/^warning .*"colour"/]],
    [
      [
        ["sex", "restricted access"],
        ["weight", "not applicable"],
      ],
      [/^warning .*"Sex"/],
    ],
    [
      [
        ["sex", "not provided"],
        ["weight", "not collected"],
        ["born", "restricted access"],
      ],
      [/^error .*"Sex"/, /^warning .*"weight"/, /^error .*"born"/],
    ],
  ])("the attributes %j", async (attributes, findings) =>
    expectFindings(await check(entity(...attributes)), ...findings),
  );

  test("reads TSV, with units and repeats as columns", async () => {
    const table =
      "id\tSex\tweight\tUnit\tlink\tlink\r\na\tmale\t40\tkg\t\t\r\nb\tmale\t40\t\t\thttps://example.org\r\na\tmale\t1\tkg\r\n";
    expectFindings(
      await check({ "animals.tsv": table }),
      /tsv:3 .*units of "weight" are missing/,
      /tsv:4 .*id "a" is repeated/,
    );
  });

  test("what needs a service or DPath is checked in form, with a notice", async () => {
    const changes = {
      "rule_groups.1.condition": "/attributes/*[key eq 'a']",
      "rule_groups.0.rules.3.type": "ontology_id",
    };
    expectFindings(
      await check(entity(MALE, WEIGHT, ["calves", "x"], ["link", "x"]), changes),
      /^notice .*form only: values of type ontology_id; groups with a DPath/,
    );
    expectFindings(await check({}, { "rule_groups.1.condition": "/attributes[" }), /^notice/, /not a DPath expression/);
  });

  test.each([
    [{ "rule_groups.0.rules.0.type": "enumm" }, /Did you mean `enum`/],
    [{ "rule_groups.0.rules.0.valid_values": undefined }, /no valid_values/],
    [{ "rule_groups.0.consistency_checks": { other: {} } }, /"other" is not allowed/],
  ])("refuses the rule set %j", async (changes, finding) => expectFindings(await check({}, changes), finding));
});

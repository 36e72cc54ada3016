import { checkPackage, expectFindings } from "../../support/data.js";
import { check, entity, MALE, tsv, WEIGHT, xml } from "../../support/faang.js";

test.each([
  [[MALE, WEIGHT, ["born", "2020-02", "YYYY-MM"], ["link", "https://example.org"], ["link", "ftp://example.org"]], []],
  [[WEIGHT], [/^error .*mandatory attribute "Sex" is missing/]],
  [[MALE], [/^warning .*recommended attribute "weight"/]],
  [[["Sex", "female"], WEIGHT], [/"calves" is missing/]],
  [[["Sex", "Male"], WEIGHT], [/animals.json:7 .*expected "female" or "male"/]],
  [[MALE, MALE, WEIGHT], [/is repeated/]],
  [[MALE, ["weight", 40, "g"]], [/units of "weight" are "g"/]],
  [[MALE, ["weight", "4,5", "kg"]], [/expected a number/]],
  [[MALE, WEIGHT, ["born", "2020-13", "YYYY-MM"]], [/a date as YYYY-MM/]],
  ...["www.example.org/protocol.pdf", "user:word@ftp.example.org", "mailto:herd@example.org"].map((link) => [
    [MALE, WEIGHT, ["link", link]],
    [],
  ]),
  ...["example", "1.5", "/a.pdf", "telnet://example.org", "https://example.org;ftp://example.org"].map((link) => [
    [MALE, WEIGHT, ["link", link]],
    [/mailto address/],
  ]),
  [[["sex", "female"], WEIGHT], [/^warning .*"sex" is "female", so the rules of the group "cows" were not applied/]],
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
    await check(entity(MALE, WEIGHT, ["calves", "x"]), changes),
    /^notice .*form only: values of type ontology_id; groups with a DPath/,
  );
  expectFindings(await check({}, { "rule_groups.1.condition": "/attributes[" }), /^notice/, /not a DPath expression/);
});

test.each([
  [{ "rule_groups.0.rules.0.type": "enumm" }, /Did you mean `enum`/],
  [{ "rule_groups.0.rules.0.valid_values": undefined }, /no valid_values/],
  [{ "rule_groups.0.consistency_checks": { other: {} } }, /"other" is not allowed/],
])("refuses the rule set %j", async (changes, finding) => expectFindings(await check({}, changes), finding));

const checkRule = (rule, files, ...groups) =>
  checkPackage({ "rules.json": { name: "Herd", rule_groups: [{ rules: [rule].flat() }, ...groups] }, ...files });
const term = (id, more) => ({ term_iri: `https://example.org/${id}`, ...more });
const EXACT = [term("EX_1", { allow_descendants: false }), term("EX_2", { allow_descendants: 0 })];

test.each([
  ["ontology_id", EXACT, "x", "EX:2", undefined],
  ["ontology_id", EXACT, "x", "https://example.org/EX_1", undefined],
  ["ontology_id", [...EXACT, term("EX_4")], "x", "EX_3", undefined],
  ["ontology_id", EXACT, "not applicable", "", /is "not applicable"/],
  ["ontology_id", EXACT, "x", "EX_3", /expected "EX_1" or "EX_2"/],
  ["ontology_id", term("EX_1", { include_root: false }), "x", "EX_1", /a more specific term/],
  ["ontology_id", [], "x", "", /no term id.*Term Source ID/],
  ["ontology_id", [], "x", "banana", /expected an id such as/],
  ["ontology_id", [], "Organism", "OBI:0100026", /its term OBI_0100026 is "organism"/],
  ["faang_breed", [], "Angus", "", /no term id/],
  ["ncbi_taxon", [term("NCBITaxon_1")], "Bos taurus", "9913", undefined],
  ["ncbi_taxon", [], "Bos taurus", "EX_1", /expected a taxon/],
  ["ontology_uri", [], "x", "EX_1", /no term address.*URI/],
])("a %s among %j, given as %j and %j", async (type, terms, value, id, fault) => {
  const table = tsv(["id", "kind", "Term Source REF", "Term Source ID"], ["a", value, "EX", id]);
  const result = await checkRule({ name: "kind", type, valid_terms: terms }, { "herd.tsv": table });
  expectFindings(result, ...(fault ? [fault] : []), /^notice/);
});

test("takes terms from JSON, and only warns that XML has none", async () => {
  const attributes = [
    { name: "Sex", value: "male", id: "EX_1" },
    { name: "weight", value: "x", uri: "https://example.org/EX_2" },
  ];
  const rules = [
    { name: "Sex", type: "ontology_id", valid_terms: EXACT },
    { name: "weight", type: "ontology_uri", valid_terms: EXACT },
  ];
  const result = await checkRule(rules, { "a.json": { id: "a", attributes }, "b.xml": xml("SAMPLE", 'alias="b"') });
  expectFindings(
    result,
    /^warning content b.xml:2 .*no term id/,
    /^warning content b.xml:3 .*no term address/,
    /^notice/,
  );
});

test.each([
  ["cow-1", []],
  ["blood-1", [/^error .*expected an entity whose "kind" is "animal"/]],
  ["cow-2", [/^error .*neither an entity in the package.*Did you mean `cow-1`/]],
  ["SAMEA1234567", [/^notice unchecked .*1 relationship/]],
  ["not applicable", []],
])("a relationship to %s", async (target, findings) => {
  const rules = [
    { name: "kind", type: "text" },
    {
      name: "from",
      type: "relationship",
      mandatory: "recommended",
      condition: { attribute_value_match: { kind: ["animal"] } },
    },
  ];
  const files = {
    "blood.tsv": tsv(["id", "kind", "from"], ["blood-1", "specimen", target]),
    "later/cows.tsv": tsv(["id", "kind", "from"], ["cow-1", "animal", "not applicable"]),
  };
  expectFindings(await checkRule(rules, files), ...findings);
});

test.each([
  ["Animal", [/^warning .*"animals" were not applied.*`kind` is `animal`/]],
  ["animals", []],
  ["anmial", [/^warning .*"animals" were not applied/]],
  ["plant", [/^warning .*no conditional group applies.*"animal" or "animals"/]],
])("a group's condition and the value %j", async (value, findings) => {
  const group = (name, kind) => ({ name, condition: { attribute_value_match: { kind } }, rules: [] });
  const files = { "herd.tsv": tsv(["id", "kind"], ["a", value]) };
  const result = await checkRule(
    { name: "kind", type: "text" },
    files,
    group("animals", "animal"),
    group("herds", "animals"),
  );
  expectFindings(result, ...findings);
});

test("names a JSON Schema rule set as unsupported", async () => {
  const newer = {
    $schema: "http://json-schema.org/draft-07/schema#",
    properties: { sex: { properties: { mandatory: { const: "mandatory" } } } },
  };
  const unsupported = /^warning unchecked newer.json .*JSON Schema rule sets, which are not supported/;
  expectFindings(await checkPackage({ "newer.json": newer }), unsupported);
  expectFindings(await check({ "newer.json": newer }), unsupported);
});

import { checkPackage, edited, expectFindings } from "../support/data.js";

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
  [[MALE, WEIGHT, ["born", "2020-02", "YYYY-MM"], ["link", "https://example.org"], ["link", "ftp://example.org"]], []],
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

import { checkPackage, edited } from "./data.js";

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
export const check = (entities, changes = {}) => checkPackage({ "rules.json": edited(RULES, changes), ...entities });
export const entity = (...attributes) => ({
  "animals.json": [{ id: "a", attributes: attributes.map(([name, value, units]) => ({ name, value, units })) }],
});
export const [MALE, WEIGHT] = [
  ["sex", "male"],
  ["weight", 40, "kg"],
];

export const tsv = (...rows) => rows.map((row) => `${row.join("\t")}\n`).join("");
export const xml = (kind, names, weight = "heavy") => `<${kind} ${names}><${kind}_ATTRIBUTES>
<${kind}_ATTRIBUTE><TAG>Sex</TAG><VALUE> male </VALUE></${kind}_ATTRIBUTE>
<${kind}_ATTRIBUTE><TAG>weight</TAG><VALUE>${weight}</VALUE><UNITS>kg</UNITS></${kind}_ATTRIBUTE>
</${kind}_ATTRIBUTES></${kind}>`;

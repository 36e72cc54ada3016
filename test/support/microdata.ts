import { edited } from "./data.js";

export const text = [{ languageCode: "en", value: "Leaves" }];
export const code = (value, more) => ({ code: value, categoryTitle: text, validFrom: "2000-01-01", ...more });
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
export const ROWS = "a;1;2020-01-01;2020-01-01;\na;0;2020-01-02;;\nb;2;2020-01-01;;\n";
export const files = (changes, rows = ROWS) => ({ "LEAF.json": edited(METADATA, changes), "LEAF.csv": rows });

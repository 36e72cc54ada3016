import type { DataKind } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";

const TOP_LEVEL_JSON = /^[^/]+\.json$/;

const ruleSets = (folder: PackageFolder): Promise<string[]> => folder.find(TOP_LEVEL_JSON, /"rule_groups"\s*:/);

/** FAANG's later rule sets are JSON Schemas that name themselves so, or give `mandatory` as a constant. */
const NEWER_RULE_SET =
  /^(?![^]*"rule_groups"\s*:)(?=[^]*"\$schema"\s*:)[^]*("name"\s*:\s*"faang_\w+\.metadata_rules"|"mandatory"\s*:\s*\{\s*"const"\s*:\s*"(mandatory|recommended|optional)")/;
const newerRuleSets = (folder: PackageFolder, name: RegExp): Promise<string[]> => folder.find(name, NEWER_RULE_SET);

export const faang: DataKind = {
  id: "faang",
  recognises: async (folder) =>
    (await ruleSets(folder)).length > 0 || (await newerRuleSets(folder, TOP_LEVEL_JSON)).length > 0,
  read: async (folder) =>
    (await import("./read.js")).readFaang(folder, await ruleSets(folder), await newerRuleSets(folder, /\.json$/)),
  scaffold: () => ({
    "rules.json": {
      name: "Say what these rules are for",
      rule_groups: [
        { name: "standard", rules: [{ name: "weight", type: "number", mandatory: "mandatory", valid_units: ["kg"] }] },
      ],
    },
    "entities.tsv": "id\tweight\tunits\nanimal-1\t42\tkg\n",
  }),
};

import type { DataKind } from "../../package-folder/data-kind.js";
import type { PackageFolder } from "../../package-folder/package-folder.js";

const ruleSets = (folder: PackageFolder): Promise<string[]> => folder.find(/^[^/]+\.json$/, /"rule_groups"\s*:/);

export const faang: DataKind = {
  id: "faang",
  recognises: async (folder) => (await ruleSets(folder)).length > 0,
  read: async (folder) => (await import("./read.js")).readFaang(folder, await ruleSets(folder)),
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

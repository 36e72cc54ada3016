import type { DataKind } from "../../data-package/data-kind.js";

export const rde: DataKind = {
  id: "rde",
  recognises: async (folder) =>
    folder.paths.some((path) => /(^|\/)metadata-def\.json$/.test(path)) ||
    (await folder.find(/(^|\/)invoice(\.schema)?\.json$/, /"datasetId"|rde\.nims|"ja"\s*:/)).length > 0,
  read: async (folder) => (await import("./read.js")).readRde(folder),
  // `rdetoolkit validate all` looks in these folders, and checks nothing that lies elsewhere.
  scaffold: () => ({
    "templates/tasksupport/invoice.schema.json": {
      $schema: "https://json-schema.org/draft/2020-12/schema",
      type: "object",
      required: ["custom"],
      properties: {
        custom: {
          type: "object",
          label: { ja: "固有情報", en: "Custom information" },
          required: [],
          properties: { temperature: { label: { ja: "温度", en: "Temperature" }, type: "number" } },
        },
      },
    },
    "input/invoice/invoice.json": {
      datasetId: "your-dataset-id",
      basic: { dateSubmitted: "", dataOwnerId: "0".repeat(56), dataName: "Say what this data is" },
      custom: { temperature: 20 },
    },
    "templates/tasksupport/metadata-def.json": {},
  }),
};

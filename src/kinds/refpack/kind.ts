import type { DataKind } from "../../package-folder/data-kind.js";

export const refpack: DataKind = {
  id: "refpack",
  recognises: (folder) => folder.file("data.meta.json") !== undefined,
  read: async (folder) => (await import("./read.js")).readRefpack(folder),
  scaffold: ({ name, version }) => ({
    // An id cannot have a dot, but with an organisation in front it need not agree with the folder.
    "data.meta.json": {
      id: name.includes(".") ? `my-org/${name.replaceAll(".", "-")}` : name,
      version,
      title: "Say what this data is",
      createdUtc: "2026-01-01T00:00:00Z",
    },
    "data.json": [{ id: "a", name: "An example row" }],
    "data.schema.json": {
      type: "array",
      items: { type: "object", required: ["id"], properties: { id: { type: "string" }, name: { type: "string" } } },
    },
  }),
};

import type { DataKind } from "../../data-package/data-kind.js";

export const biobrick: DataKind = {
  id: "biobrick",
  recognises: (folder) => folder.file("BIOBRICK.yaml") !== undefined,
  read: async (folder) => (await import("./read.js")).readBrick(folder),
  scaffold: ({ name, version }) => ({
    "BIOBRICK.yaml": `brick: "${name}"
version: v${version}
description: Say what this brick holds.
assets:
  # For a Parquet file the schema is a list: [{ column_name: value, logical: DOUBLE, physical: DOUBLE }]
  # For a SQLite file it is the output of .schema.
  example.csv:
    description: Replace this with your own files.
    schema: sample, value
`,
    "brick/example.csv": "sample,value\nexample,1\n",
  }),
};

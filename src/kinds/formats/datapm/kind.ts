import type { DataKind } from "../../data-package/data-kind.js";

const PACKAGE_FILE = /^[^/]+\.datapm\.json$/;

export const datapm: DataKind = {
  id: "datapm",
  recognises: (folder) => folder.paths.some((path) => PACKAGE_FILE.test(path)),
  read: async (folder) =>
    (await import("./read.js")).readDatapm(
      folder,
      folder.paths.filter((path) => PACKAGE_FILE.test(path)),
    ),
  scaffold: ({ name, version }, today) => ({
    [`${name}.datapm.json`]: {
      $schema: "https://datapm.io/datapm-package-file-schema-v0.32.1.json",
      packageSlug: name,
      displayName: "Say what this data is",
      version,
      description: "Describe the data here.",
      updatedDate: `${today}T00:00:00Z`,
      canonical: true,
      readmeFile: "README.md",
      licenseMarkdown: "Say under which licence the data may be used.",
      schemas: [{ title: "samples", properties: { sample: { title: "sample", types: { string: {} } } } }],
      sources: [
        {
          type: "http",
          slug: "example",
          connectionConfiguration: { uris: ["https://example.org/samples.csv"] },
          streamSets: [],
        },
      ],
    },
    "README.md": `# ${name}\n\nSay here how the data was collected.\n`,
  }),
};

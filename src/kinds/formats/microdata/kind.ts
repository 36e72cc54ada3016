import type { DataKind } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";
import { datasetName, isKeyFile } from "./name.js";

const metadataFiles = (folder: PackageFolder): Promise<string[]> =>
  folder.find(/\.json$/i, /"(temporalityType|measureVariables|identifierVariables)"\s*:/);
const stemOf = (name: string): string => `${datasetName(name)}/${datasetName(name)}`;
const english = (value: string): object[] => [{ languageCode: "en", value }];

export const microdata: DataKind = {
  id: "microdata",
  recognises: async (folder) => folder.paths.some(isKeyFile) || (await metadataFiles(folder)).length > 0,
  read: async (folder) => (await import("./read.js")).readMicrodata(folder, await metadataFiles(folder)),
  async restriction(folder) {
    const files = await metadataFiles(folder);
    return files.length === 0 ? undefined : (await import("./read.js")).restrictionIn(folder, files);
  },
  // microdata-tools reads NAME/NAME.json, but an encrypted delivery has its files at the top.
  async nativeFolder(folder) {
    const [path] = await metadataFiles(folder);
    if (path === undefined || path.includes("/") || folder.paths.some(isKeyFile)) return undefined;
    return datasetName(path.replace(/\.json$/i, ""));
  },
  scaffold: ({ name }) => ({
    [`${stemOf(name)}.json`]: {
      temporalityType: "STATUS",
      sensitivityLevel: "PUBLIC",
      populationDescription: english("Say who or what is covered."),
      subjectFields: [english("Your subject")],
      dataRevision: { description: english("First release.") },
      identifierVariables: [{ unitType: "KOMMUNE" }],
      measureVariables: [
        {
          name: english("Say what is measured"),
          description: english("Describe it here."),
          dataType: "LONG",
          valueDomain: { description: english("A count.") },
        },
      ],
    },
    [`${stemOf(name)}.csv`]: "0301;12;2026-01-01;2026-01-01;\n",
  }),
};

import type { DataKind } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";

/** A detached crate puts a prefix before the name. */
function metadataFile(folder: PackageFolder): string | undefined {
  return (
    folder.file("ro-crate-metadata.json")?.path ??
    folder.paths.find((path) => /^[^/]*ro-crate-metadata\.json(ld)?$/.test(path))
  );
}

/** A BagIt bag keeps its payload, and so the crate, in `data/`. */
function crateFolder(folder: PackageFolder): PackageFolder {
  if (metadataFile(folder) !== undefined || folder.file("bagit.txt") === undefined) return folder;
  return folder.subfolder("data");
}

export const roCrate: DataKind = {
  id: "ro-crate",
  recognises: (folder) => metadataFile(crateFolder(folder)) !== undefined,
  creditFiles: /^bagit\.txt$|^(data\/)?[^/]*ro-crate-metadata\.json(ld)?$/,
  read: async (folder) => {
    const { readCrate } = await import("./read.js");
    const crate = crateFolder(folder);
    return readCrate(crate, metadataFile(crate) ?? "ro-crate-metadata.json");
  },
  scaffold: (_, today) => ({
    "ro-crate-metadata.json": {
      "@context": "https://w3id.org/ro/crate/1.2/context",
      "@graph": [
        {
          "@id": "ro-crate-metadata.json",
          "@type": "CreativeWork",
          conformsTo: { "@id": "https://w3id.org/ro/crate/1.2" },
          about: { "@id": "./" },
        },
        {
          "@id": "./",
          "@type": "Dataset",
          name: "Say what this data is",
          description: "Describe it here.",
          license: "CC-BY-4.0",
          datePublished: today,
          hasPart: [{ "@id": "data.csv" }],
        },
        { "@id": "data.csv", "@type": "File", encodingFormat: "text/csv" },
      ],
    },
    "data.csv": "sample,value\nexample,1\n",
  }),
};

import { sha256 } from "../../../model/hash.js";
import type { DataKind } from "../../data-package/data-kind.js";
import type { PackageFolder } from "../../data-package/package-folder.js";

const TOP_LEVEL_JSON = /^[^/]+\.json(ld)?$/;
const DATA = "sample,value\nexample,1\n";
/** The plain terms of Croissant 1.0. One that the context lacks would silently be read as schema.org's. */
const TERMS = [
  ...["citeAs", "isLiveDataset", "includes", "md5"],
  ...["recordSet", "key", "field", "subField", "parentField", "references", "repeated", "equivalentProperty"],
  ...["source", "fileObject", "fileSet", "extract", "column", "fileProperty", "jsonPath", "path", "samplingRate"],
  ...["transform", "format", "regex", "replace", "separator"],
];

/** Croissant has no fixed file name. biotope keeps any number of datasets in a folder of its own. */
async function datasetFiles(folder: PackageFolder): Promise<string[]> {
  const named = folder.paths.filter((path) =>
    /^\.biotope\/datasets\/.*\.jsonld$|^([^/]*\.)?croissant\.json(ld)?$/.test(path),
  );
  return [
    ...new Set([
      ...(await folder.find(TOP_LEVEL_JSON, /mlcommons\.org\/croissant|"(cr|sc):(FileObject|FileSet|Dataset)"/)),
      ...named,
    ]),
  ];
}

export const croissant: DataKind = {
  id: "croissant",
  recognises: async (folder) => (await datasetFiles(folder)).length > 0,
  creditFiles: /^[^/]+\.json(ld)?$|^\.biotope\/datasets\/.*\.jsonld$/,
  async read(folder) {
    const [first = folder.paths.find((path) => TOP_LEVEL_JSON.test(path)) ?? "metadata.json", ...others] =
      await datasetFiles(folder);
    return (await import("./read.js")).readCroissant(folder, [first, ...others]);
  },
  scaffold: ({ name, version }) => ({
    "metadata.json": {
      "@context": {
        // mlcroissant cannot read a dataset without a default language.
        "@language": "en",
        "@vocab": "https://schema.org/",
        sc: "https://schema.org/",
        cr: "http://mlcommons.org/croissant/",
        rai: "http://mlcommons.org/croissant/RAI/",
        dct: "http://purl.org/dc/terms/",
        conformsTo: "dct:conformsTo",
        ...Object.fromEntries(TERMS.map((term) => [term, `cr:${term}`])),
        data: { "@id": "cr:data", "@type": "@json" },
        examples: { "@id": "cr:examples", "@type": "@json" },
        dataType: { "@id": "cr:dataType", "@type": "@vocab" },
      },
      "@type": "sc:Dataset",
      conformsTo: "http://mlcommons.org/croissant/1.0",
      name,
      version,
      description: "Describe the data here.",
      distribution: [
        {
          "@type": "cr:FileObject",
          "@id": "data",
          name: "data",
          contentUrl: "data.csv",
          encodingFormat: "text/csv",
          sha256: sha256(DATA),
        },
      ],
    },
    "data.csv": DATA,
  }),
};

import type { DataKind } from "../../data-package/data-kind.js";
import { restrictionIn } from "./restriction.js";

export const spatialpack: DataKind = {
  id: "spatialpack",
  recognises: (folder) => folder.file("spatialpack.json") !== undefined,
  read: async (folder) => (await import("./read.js")).readSpatialPack(folder),
  async restriction(folder) {
    const manifests = folder.paths.filter((path) => /(^|\/)spatialpack\.json$/.test(path));
    return manifests.length === 0 ? undefined : restrictionIn(folder, manifests);
  },
  scaffold: ({ version }, today) => ({
    "spatialpack.json": {
      pack_id: "example.org:eu:my-theme:v1",
      version,
      created_at: `${today}T00:00:00Z`,
      geography: "eu",
      theme: "my-theme",
      bbox: [-10, 35, 30, 70],
      crs: "EPSG:4326",
      license: { id: "CC-BY-4.0", name: "Creative Commons Attribution 4.0" },
      provenance: { sources: [{ id: "survey", name: "Say where the data came from", license: "CC-BY-4.0" }] },
      layers: [
        {
          id: "example",
          title: "Replace this with your own layer",
          type: "vector",
          parquet: "https://example.org/example.parquet",
        },
      ],
    },
  }),
};

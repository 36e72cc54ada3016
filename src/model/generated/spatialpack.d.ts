// Generated from schemas/spatialpack.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * A Spatial Pack's spatialpack.json.
 */
export interface Spatialpack {
  /**
   * The pack's id.
   */
  pack_id: string;
  /**
   * The pack's version.
   */
  version: string;
  /**
   * When the pack was built.
   */
  created_at: string;
  /**
   * The region that it covers.
   */
  geography: string;
  /**
   * Its subject.
   */
  theme: string;
  /**
   * West, south, east and north.
   */
  bbox: number[];
  /**
   * The coordinate reference system.
   */
  crs: string;
  /**
   * The pack's licence.
   */
  license: {
    /**
     * Its identifier.
     */
    id: string;
    /**
     * Its name.
     */
    name: string;
  };
  /**
   * Where the data came from: sources, other packs, or both.
   */
  provenance: {
    /**
     * The sources.
     */
    sources?: {
      /**
       * The source's id.
       */
      id: string;
      /**
       * Its name.
       */
      name: string;
      /**
       * Its licence.
       */
      license: string;
    }[];
    /**
     * The ids of other packs.
     */
    derived_from?: string[];
  };
  /**
   * The layers.
   */
  layers: {
    /**
     * The layer's id.
     */
    id: string;
    /**
     * Its title.
     */
    title: string;
    /**
     * Its sort of data.
     */
    type: "vector" | "raster" | "pointcloud";
    /**
     * What it shows.
     */
    description?: string;
    /**
     * The layer as GeoParquet: a path, a pattern with *, or a URL.
     */
    parquet?: string;
    /**
     * The layer as PMTiles: a path, a pattern with *, or a URL.
     */
    pmtiles?: string;
    /**
     * The layer as a GeoTIFF: a path, a pattern with *, or a URL.
     */
    cog?: string;
    /**
     * The layer as a point cloud: a path, a pattern with *, or a URL.
     */
    copc?: string;
    /**
     * The layer as TileJSON: a path, a pattern with *, or a URL.
     */
    tilejson?: string;
  }[];
  /**
   * Hashes.
   */
  integrity?: {
    /**
     * Each file's SHA-256, by path.
     */
    asset_hashes?: {
      [k: string]: string;
    };
  };
}

export const validateSpatialpack: Validator<Spatialpack>;

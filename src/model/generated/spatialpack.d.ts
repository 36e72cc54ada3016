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
    /**
     * The credit that users must give.
     */
    attribution?: string;
    /**
     * Where its terms are.
     */
    url?: string;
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
      /**
       * Its version or date.
       */
      version?: string;
      /**
       * Where it is described.
       */
      url?: string;
      /**
       * Its hash.
       */
      sha256?: string;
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
    /**
     * The name of its attributes' schema.
     */
    schema?: string;
    /**
     * Where that schema is.
     */
    schema_uri?: string;
    /**
     * The shape of a vector layer's features.
     */
    geometry_type?:
      "Point" | "MultiPoint" | "LineString" | "MultiLineString" | "Polygon" | "MultiPolygon" | "GeometryCollection";
    /**
     * A raster layer's values.
     */
    raster_stats?: {
      /**
       * The lowest.
       */
      min?: number;
      /**
       * The highest.
       */
      max?: number;
      /**
       * Their mean.
       */
      mean?: number;
      /**
       * The one that marks a gap.
       */
      nodata?: number;
    };
    /**
     * How finely it is indexed.
     */
    index?: {
      /**
       * On the H3 grid.
       */
      h3_res?: number;
      /**
       * On the S2 grid.
       */
      s2_level?: number;
    };
    /**
     * Figures about the layer.
     */
    stats?: {
      /**
       * How many features it has.
       */
      features?: number;
      /**
       * When it last changed.
       */
      updated_at?: string;
      /**
       * The percentage of sound geometries.
       */
      geometry_valid_pct?: number;
      /**
       * For each attribute, the share of features that have it.
       */
      attribute_completeness?: {
        [k: string]: number;
      };
    };
    /**
     * Who may see the layer.
     */
    security?: {
      /**
       * Only a public layer can be published.
       */
      classification?: "public" | "internal" | "restricted";
      /**
       * The roles that see it.
       */
      visibility?: string[];
    };
    /**
     * How its last check went.
     */
    validation?: {
      /**
       * The outcome.
       */
      status?: "pass" | "fail" | "warn" | "pending";
      /**
       * What checked it.
       */
      validator?: string;
      /**
       * How many errors there were.
       */
      errors?: number;
      /**
       * How many warnings there were.
       */
      warnings?: number;
    };
    /**
     * The extensions that it uses.
     */
    extensions?: string[];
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
    /**
     * The hash of the manifest itself.
     */
    manifest_sha256?: string;
  };
  /**
   * When the pack last changed.
   */
  updated_at?: string;
  /**
   * Whose pack it is, on a shared server.
   */
  tenant?: string;
  /**
   * The changes since earlier versions.
   */
  deltas?: {
    /**
     * The version that it changes.
     */
    from_version: string;
    /**
     * The version that results.
     */
    to_version: string;
    /**
     * Where the changes are.
     */
    delta_uri?: string;
    /**
     * The sorts of change.
     */
    operations?: ("add" | "update" | "delete")[];
  }[];
  /**
   * How long the pack is kept.
   */
  retention?: {
    /**
     * The least number of days.
     */
    min_ttl_days?: number;
  };
  /**
   * Who may see the pack.
   */
  security?: {
    /**
     * Only a public pack can be published.
     */
    classification?: "public" | "internal" | "restricted" | "mixed";
    /**
     * Remarks on access.
     */
    notes?: string;
  };
  /**
   * Anything else, by the extension's name.
   */
  extensions?: {
    [k: string]: unknown;
  };
}

export const validateSpatialpack: Validator<Spatialpack>;

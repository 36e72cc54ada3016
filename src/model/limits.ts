const MB = 1_000_000;

export const LIMITS = {
  scriptBytes: 5 * MB,
  yamlBytes: 256_000,
  nesting: 64,
  /** What aliases may add to a YAML document, counted in characters plus one for each value. */
  aliasExpansion: 256_000,
  /** How long a schema from a policy or a package may take over one document. */
  schemaSeconds: 20,
  dataFileBytes: 50 * MB,
  /** A data package's metadata and columns, as JSON. Every command that reads the index holds them in memory. */
  recordBytes: 5 * MB,
  packageFiles: 10_000,
  packageBytes: 500 * MB,
  /** Findings of one sort that are listed for a file before the rest are only counted. */
  findingsPerFile: 50,
} as const;

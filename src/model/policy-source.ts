export interface PolicyRequest {
  readonly url: string;
  readonly sha256?: string;
  /** For how many seconds a cached copy is good without asking. */
  readonly maxAge?: number;
}

/** Gets a remote configuration or schema. It gives no `bytes` only for one that it was told not to fetch. */
export type FetchPolicy = (request: PolicyRequest) => Promise<{ readonly bytes?: Buffer; readonly warning?: string }>;

import { homedir } from "node:os";
import { join } from "node:path";
import type { Environment } from "../model/environment.js";
import type { FetchPolicy } from "../model/policy.js";

export function cacheFolder(env: Environment): string {
  return env.ACCESSION_CACHE ?? join(env.XDG_CACHE_HOME ?? env.LOCALAPPDATA ?? join(homedir(), ".cache"), "accession");
}

/** Fetches policies with the cache and proxies that the environment names. Its code loads only if a policy is remote. */
export function defaultPolicyFetcher(env: Environment, now: Date): FetchPolicy {
  return async (request) => {
    const { policyFetcher } = await import("./remote-policy.js");
    const { proxyFrom } = await import("../http/connection.js");
    return policyFetcher(cacheFolder(env), proxyFrom(env), now)(request);
  };
}

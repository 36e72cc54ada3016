import type { Proxies } from "../http/connection.js";
import { Http } from "../http/http.js";
import { UnreachableError } from "../http/request.js";
import { OutsideError } from "../model/errors.js";
import { sha256 } from "../model/hash.js";
import { MAX_YAML_BYTES } from "../model/limits.js";
import type { FetchPolicy } from "../model/policy.js";
import { timestamp } from "../model/release.js";
import { Cache } from "./cache.js";

const DEFAULT_MAX_AGE_S = 3600;

/** Fetches policies through the cache in `folder`. A pinned one that is cached is never fetched again. */
export function policyFetcher(folder: string, proxy: Proxies, now: Date): FetchPolicy {
  const cache = new Cache(folder);
  const http = new Http({ retries: 2, timeoutMs: 15_000, proxy });
  return async ({ url, sha256: pin, maxAge = DEFAULT_MAX_AGE_S }) => {
    const fits = (bytes: Buffer | undefined): bytes is Buffer =>
      bytes !== undefined && (pin === undefined || sha256(bytes) === pin);
    const copy = await cache.indexFile(url, "policy");
    const fetchedAt = String(await cache.indexFile(url, "fetched-at"));
    if (fits(copy) && (pin !== undefined || now.getTime() - Date.parse(fetchedAt) < maxAge * 1000)) {
      return { bytes: copy };
    }
    try {
      const bytes = await http.read(url, MAX_YAML_BYTES);
      if (bytes === undefined) {
        throw new OutsideError(
          `${url} was not found.`,
          "Check the address. It must serve the file itself, not a page that shows it.",
        );
      }
      if (/^\s*</.test(bytes.toString("utf8", 0, 100))) {
        throw new UnreachableError(url, "it answered with an HTML page");
      }
      if (fits(bytes)) {
        await cache.saveIndexFile(url, "policy", bytes);
        await cache.saveIndexFile(url, "fetched-at", Buffer.from(timestamp(now)));
      }
      return { bytes };
    } catch (error) {
      if (!(error instanceof UnreachableError)) throw error;
      if (!fits(copy)) {
        throw new OutsideError(
          `${error.message} There is no cached copy, and nothing is judged without its policy.`,
          error.hint,
        );
      }
      return { bytes: copy, warning: `${error.message} The copy cached at ${fetchedAt} is used.` };
    }
  };
}

/** How a request reaches a host: through which proxy, and with which token. */
import type { Environment } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { isLoopback } from "../model/remote-file.js";

export interface Proxies {
  readonly http?: string;
  readonly https?: string;
  /** The comma-separated hosts that need none. */
  readonly noProxy?: string;
}

export interface Answer extends Pick<Response, "ok" | "url" | "status" | "statusText"> {
  readonly headers: Pick<Headers, "get">;
  readonly body: AsyncIterable<Uint8Array> | null;
}

export type Fetch = (url: string, init: { signal: AbortSignal; headers: Record<string, string> }) => Promise<Answer>;

/** A bearer token, and the one origin that may see it. `fetch` itself drops it on a redirect to another. */
export interface Bearer {
  readonly origin: string;
  readonly token: string;
}

/** Nothing where others could read the token on its way to `url`. */
export function bearerFor(url: string, given: string | undefined): Bearer | undefined {
  const token = given?.trim();
  const address = new URL(url);
  const { origin, protocol } = address;
  if (!token || (protocol !== "https:" && !isLoopback(address))) return undefined;
  if (/^[!-~]+$/.test(token)) return { origin, token };
  // `fetch` would quote it in its own refusal.
  throw new UsageError("ACCESSION_TOKEN holds a space or a character that no token has.", "Set it to the token alone.");
}

/** Node 20's own fetch knows no proxies, and undici is too large to load for everyone. */
export async function chooseFetch({ http = "", https = "", noProxy = "" }: Proxies = {}): Promise<Fetch> {
  if (http === "" && https === "") return fetch;
  const { default: undici } = await import("undici");
  const asUrl = (proxy: string): string => (proxy === "" || proxy.includes("://") ? proxy : `http://${proxy}`);
  const dispatcher = new undici.EnvHttpProxyAgent({
    httpProxy: asUrl(http),
    httpsProxy: asUrl(https),
    noProxy,
    proxyTunnel: false,
  });
  return (url, init) => undici.fetch(url, { ...init, dispatcher });
}

/** The usual proxy variables, in either case. */
export function proxyFrom(env: Environment): Proxies {
  return {
    http: env.http_proxy ?? env.HTTP_PROXY,
    https: env.https_proxy ?? env.HTTPS_PROXY,
    noProxy: env.no_proxy ?? env.NO_PROXY,
  };
}

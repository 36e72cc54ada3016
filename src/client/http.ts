import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../model/environment.js";
import { errorCode, errorMessage, IntegrityError, OutsideError } from "../model/errors.js";
import { bytesOf } from "../model/tree.js";
import { byteSize } from "../text/wording.js";

export interface HttpOptions {
  /** How long a server may stay silent, in milliseconds. The default is 30,000. */
  readonly timeoutMs?: number;
  /** How often a failed request is repeated. The default is 3. */
  readonly retries?: number;
  /** Proxies by URL, and the comma-separated hosts that need none. */
  readonly proxy?: { readonly http?: string; readonly https?: string; readonly noProxy?: string };
}

/** The host could not be reached or is failing, so a copy made earlier may stand in. */
export class UnreachableError extends OutsideError {
  override readonly name = "UnreachableError";

  constructor(
    url: string,
    cause: string,
    /** How long the server asked to be left alone. */
    readonly retryAfterMs?: number,
  ) {
    super(
      `${url} could not be fetched: ${cause}.`,
      "Check the address, your connection and HTTPS_PROXY, or try again later.",
    );
  }
}

const LONGEST_WAIT_MS = 60_000;
const TRANSIENT = new Set([408, 425, 429, 500, 502, 503, 504]);

interface Answer extends Pick<Response, "ok" | "url" | "status" | "statusText"> {
  readonly headers: Pick<Headers, "get">;
  readonly body: AsyncIterable<Uint8Array> | null;
}

type Fetch = (url: string, init: { signal: AbortSignal; headers: Record<string, string> }) => Promise<Answer>;

/** GET, with time-outs, a cap on size, and a bounded number of retries. */
export class Http {
  #fetch: Promise<Fetch> | undefined;

  constructor(private readonly options: HttpOptions = {}) {}

  /** Nothing if the server says that there is no such file. */
  read(url: string, maxBytes: number): Promise<Buffer | undefined> {
    return this.get(url, maxBytes, (body) => bytesOf(() => body));
  }

  /** Hands the body to `consume`, which is called afresh if the transfer breaks off. */
  async get<T>(
    url: string,
    maxBytes: number,
    consume: (body: AsyncIterable<Uint8Array>) => Promise<T>,
  ): Promise<T | undefined> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.#attempt(url, maxBytes, consume);
      } catch (error) {
        if (!(error instanceof UnreachableError) || attempt >= (this.options.retries ?? 3)) throw error;
        const wait = error.retryAfterMs ?? 200 * 2 ** attempt * (0.5 + Math.random());
        if (wait > LONGEST_WAIT_MS) throw error;
        await sleep(wait);
      }
    }
  }

  async #attempt<T>(
    url: string,
    maxBytes: number,
    consume: (body: AsyncIterable<Uint8Array>) => Promise<T>,
  ): Promise<T | undefined> {
    const { timeoutMs = 30_000 } = this.options;
    const shown = withoutCredentials(url);
    const abort = new AbortController();
    const silence = setTimeout(() => abort.abort(), timeoutMs);
    const broken = (error: unknown): UnreachableError =>
      new UnreachableError(
        shown,
        abort.signal.aborted ? `it timed out after ${timeoutMs / 1000} s of silence` : rootCause(error),
      );

    async function* body(response: Answer): AsyncGenerator<Uint8Array> {
      let size = 0;
      try {
        for await (const chunk of response.body ?? []) {
          silence.refresh();
          if ((size += chunk.length) > maxBytes) break;
          yield chunk;
        }
      } catch (error) {
        throw broken(error);
      }
      if (size > maxBytes) {
        throw new IntegrityError(
          `${shown} is larger than the ${byteSize(maxBytes)} expected.`,
          "Check the address. If it is right, tell the registry's maintainers.",
        );
      }
    }

    try {
      if (shown !== url) {
        throw new OutsideError(
          `${shown} was given with a user name or password, which is not supported.`,
          "Clone a private registry, and use its folder.",
        );
      }
      const send = await (this.#fetch ??= chooseFetch(this.options.proxy));
      const response = await send(url, { signal: abort.signal, headers: { "user-agent": "accession" } }).catch(
        (error: unknown) => Promise.reject(broken(error)),
      );
      if (/^https:/i.test(url) && response.url.startsWith("http:")) {
        throw new OutsideError(
          `${shown} redirects to an address without https.`,
          "Use an address that stays on https.",
        );
      }
      if (response.status === 404 || response.status === 410) return undefined;
      const answer = `the server answered ${response.status} ${response.statusText}`.trim();
      if (TRANSIENT.has(response.status)) throw new UnreachableError(shown, answer, retryAfter(response.headers));
      if (!response.ok) {
        throw new OutsideError(
          `${shown} could not be fetched: ${answer}.`,
          "Check the address, and that the registry is public.",
        );
      }
      return await consume(body(response));
    } finally {
      clearTimeout(silence);
      abort.abort();
    }
  }
}

function withoutCredentials(url: string): string {
  return url.replace(/^(\w+:\/\/)[^/]*@/, "$1");
}

/** `Retry-After` is seconds or a date. A date is measured against the server's own clock. */
function retryAfter(headers: Answer["headers"]): number | undefined {
  const value = headers.get("retry-after") ?? "";
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.parse(headers.get("date") ?? "");
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

function rootCause(error: unknown): string {
  const cause = typeof error === "object" && error !== null && "cause" in error ? error.cause : undefined;
  return cause ? rootCause(cause) : errorMessage(error) || (errorCode(error) ?? "the connection failed");
}

/** Node 20's own fetch knows no proxies, and undici is too large to load for everyone. */
async function chooseFetch({ http = "", https = "", noProxy = "" }: HttpOptions["proxy"] = {}): Promise<Fetch> {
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
export function proxyFrom(env: Environment): HttpOptions["proxy"] {
  return {
    http: env.http_proxy ?? env.HTTP_PROXY,
    https: env.https_proxy ?? env.HTTPS_PROXY,
    noProxy: env.no_proxy ?? env.NO_PROXY,
  };
}

/** One GET request, and what its failures mean. */
import { errorCode, errorMessage, OutsideError } from "../model/errors.js";
import { withoutCredentials } from "../text/secrets.js";
import type { HttpResponse, Bearer, Fetch } from "./connection.js";

/** The host could not be reached or is failing, so a cached copy may be used. */
export class UnreachableError extends OutsideError {
  override readonly name = "UnreachableError";

  constructor(
    url: string,
    cause: string,
    /** The wait that the server's `Retry-After` asks for. */
    readonly retryAfterMs?: number,
    hint = "Check the address, your connection and HTTPS_PROXY, or try again later.",
  ) {
    super(`${url} could not be fetched: ${cause}.`, hint);
  }
}

/** The host answered 429. */
export class RateLimitError extends UnreachableError {}

/** The host answered 401 or 403. The hint is about the registry's token. */
export class AccessDeniedError extends OutsideError {}

/** Node's error codes for a certificate whose issuer it does not know. */
const UNKNOWN_ISSUER = /SELF_SIGNED_CERT|^UNABLE_TO_(VERIFY_LEAF_SIGNATURE|GET_ISSUER_CERT)/;
const TRUST =
  "If your institution issues its own certificates, set NODE_EXTRA_CA_CERTS to a PEM file that holds its authority's.";
const TRANSIENT = new Set([408, 425, 500, 502, 503, 504]);

interface RequestOptions {
  readonly send: Fetch;
  readonly timeoutMs: number;
  readonly bearer: Bearer | undefined;
  /** The first byte that is wanted. */
  readonly from: number;
  readonly deadline: AbortSignal | undefined;
}

/** A response whose body is still being received. It must be closed. */
export interface Transfer {
  /** The position of its first byte in the file: 0 where the host ignores `Range`. */
  readonly start: number;
  readonly status: number;
  readonly isWebPage: boolean;
  /** Whether it has a `Content-Encoding`. */
  readonly isEncoded: boolean;
  /** The file's size before any decoding, if the host says. */
  readonly sentSize: number | undefined;
  readonly chunks: AsyncIterable<Uint8Array>;
  close(): void;
}

/** Nothing if the server says that there is no such file. */
export async function request(url: string, options: RequestOptions): Promise<Transfer | undefined> {
  const { send, timeoutMs, bearer, from, deadline } = options;
  refuseCredentials(url);
  const abort = new AbortController();
  const silence = setTimeout(() => abort.abort(), timeoutMs);
  const close = (): void => {
    clearTimeout(silence);
    deadline?.removeEventListener("abort", close);
    abort.abort();
  };
  deadline?.addEventListener("abort", close);
  if (deadline?.aborted) close();
  const broken = (error: unknown): UnreachableError =>
    abort.signal.aborted
      ? new UnreachableError(url, `it timed out after ${timeoutMs / 1000} s of silence`)
      : connectionError(url, error);

  async function* chunksOf({ body }: HttpResponse): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of body ?? []) {
        silence.refresh();
        yield chunk;
      }
    } catch (error) {
      throw broken(error);
    }
  }

  const headers: Record<string, string> = { "user-agent": "accession" };
  if (bearer?.origin === new URL(url).origin) headers.authorization = `Bearer ${bearer.token}`;
  if (from > 0) headers.range = `bytes=${from}-`;
  let transfer: Transfer | undefined;
  try {
    const response = await send(url, { signal: abort.signal, headers }).catch((error: unknown) =>
      Promise.reject(broken(error)),
    );
    // The host's file is shorter than the part that we have, so one of the two is wrong.
    if (response.status === 416 && from > 0) return await request(url, { send, timeoutMs, bearer, from: 0, deadline });
    if (isFound(url, response, bearer)) {
      transfer = { ...describe(response), start: startOf(url, response, from), chunks: chunksOf(response), close };
    }
    return transfer;
  } finally {
    if (transfer === undefined) close();
  }
}

function describe({ status, headers }: HttpResponse): Omit<Transfer, "start" | "chunks" | "close"> {
  const size = /\d+$/.exec(headers.get(status === 206 ? "content-range" : "content-length") ?? "")?.[0];
  return {
    status,
    isWebPage: /^(text\/html|application\/xhtml)/i.test(headers.get("content-type") ?? ""),
    isEncoded: !/^(identity)?$/i.test(headers.get("content-encoding") ?? ""),
    sentSize: size === undefined ? undefined : Number(size),
  };
}

function refuseCredentials(url: string): void {
  const shown = withoutCredentials(url);
  if (shown === url) return;
  throw new OutsideError(
    `${shown} was given with a user name or password, which is not supported.`,
    "For a private registry, set ACCESSION_TOKEN, or clone it and use its folder.",
  );
}

/** Throws for any response but the file, or its absence. */
function isFound(url: string, response: HttpResponse, bearer: Bearer | undefined): boolean {
  const { ok, status, statusText, headers } = response;
  if (/^https:/i.test(url) && response.url.startsWith("http:")) {
    throw new OutsideError(`${url} redirects to an address without https.`, "Use an address that stays on https.");
  }
  if (ok || status === 404 || status === 410) return ok;
  const cause = `the server answered ${status} ${statusText}`.trim();
  if (status === 429) {
    throw new RateLimitError(url, cause, retryAfter(headers), "It limits how often it may be asked. Try again later.");
  }
  if (TRANSIENT.has(status)) throw new UnreachableError(url, cause, retryAfter(headers));
  const message = `${url} could not be fetched: ${cause}.`;
  if (status === 401 || status === 403) throw new AccessDeniedError(message, accessHint(response, bearer));
  throw new OutsideError(message, "Check the address.");
}

function accessHint(response: HttpResponse, bearer: Bearer | undefined): string {
  if (bearer === undefined) {
    return "For a private registry, set ACCESSION_TOKEN. It is sent only over https, and only to a registry named by `--registry` or ACCESSION_REGISTRY.";
  }
  const { origin } = new URL(response.url);
  if (origin === bearer.origin) {
    return "The token in ACCESSION_TOKEN was refused. Check that it has not expired, and may read this registry.";
  }
  return `That redirects to ${origin}, where ACCESSION_TOKEN is not sent. If the registry is there, name that address.`;
}

function startOf(url: string, { status, headers }: HttpResponse, from: number): number {
  if (status !== 206) return 0;
  const start = Number(/^bytes (\d+)-/.exec(headers.get("content-range") ?? "")?.[1]);
  if (start === from || start === 0) return start;
  throw new UnreachableError(url, "the server sent another part than was asked for");
}

/** `Retry-After` is seconds or a date. A date is measured against the server's own clock. */
function retryAfter(headers: HttpResponse["headers"]): number | undefined {
  const value = headers.get("retry-after") ?? "";
  const wait = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.parse(headers.get("date") ?? "");
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

/** Describes the innermost cause, since `fetch` wraps every failure in "fetch failed". */
function connectionError(url: string, error: unknown): UnreachableError {
  const cause = typeof error === "object" && error !== null && "cause" in error ? error.cause : undefined;
  if (cause) return connectionError(url, cause);
  const code = errorCode(error);
  const hint = UNKNOWN_ISSUER.test(code ?? "") ? TRUST : undefined;
  return new UnreachableError(url, errorMessage(error) || (code ?? "the connection failed"), undefined, hint);
}

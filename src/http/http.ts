import { setTimeout as sleep } from "node:timers/promises";
import { IntegrityError, OutsideError } from "../model/errors.js";
import { bytesOf } from "../model/tree.js";
import { byteSize } from "../text/wording.js";
import { chooseFetch, undecodedFetch, type Bearer, type Fetch, type Proxies } from "./connection.js";
import { RateLimits } from "./rate-limit.js";
import { RateLimitError, request, UnreachableError, type Transfer } from "./request.js";

export interface HttpOptions {
  /** How long a server may stay silent, in milliseconds. The default is 30,000. */
  readonly timeoutMs?: number;
  /** How often a failed request is repeated. The default is 3. */
  readonly retries?: number;
  /** Proxies by URL, and the comma-separated hosts that need none. */
  readonly proxy?: Proxies;
}

const MAX_WAIT_MS = 60_000;

/** Takes the bytes of a download. */
export interface Receiver {
  /** How many of the file's first bytes it has already. */
  readonly from: number;
  /** Reads the file from `start`, which is `from` or 0. Throws an `IntegrityError` if the bytes are wrong. */
  consume(body: AsyncIterable<Uint8Array>, start: number): Promise<void>;
}

/** The host sent something else in place of the file, which says nothing about the file itself. */
class NotTheFileError extends OutsideError {}

export interface WantedFile {
  readonly path: string;
  readonly size: number;
}

interface Download {
  readonly url: string;
  readonly size: number;
  readonly isPatient: boolean;
  /** Whether a `Content-Encoding` is undone. */
  decodes: boolean;
  transfer: Transfer;
  /** The most bytes that any attempt has reached. */
  furthest: number;
  failures: number;
}

/** Thrown when the host ignores `Range`, so that the download restarts. */
class StartedOver extends Error {}

/** GET, with time-outs, a cap on size, and a bounded number of retries. */
export class Http {
  #fetch: Promise<Fetch> | undefined;
  #undecodedFetch: Promise<Fetch> | undefined;
  readonly #rateLimits: RateLimits;

  constructor(
    private readonly options: HttpOptions = {},
    private readonly bearer?: Bearer,
    warn: (message: string) => void = () => undefined,
    /** Ends every request, and every wait before a retry. */
    private readonly deadline?: AbortSignal,
  ) {
    this.#rateLimits = new RateLimits(warn);
  }

  /** Reads a file that may change, so a broken transfer starts again. Nothing if there is no such file. */
  read(url: string, maxBytes: number): Promise<Buffer | undefined> {
    return this.#retrying(async () => {
      const transfer = await this.#request(url, 0);
      try {
        return transfer && (await bytesOf(() => capped(transfer.chunks, url, maxBytes)));
      } finally {
        transfer?.close();
      }
    });
  }

  /**
   * Hands `receiver` a file that never changes, so a broken transfer goes on where it stopped. False if there is no such
   * file. A patient download waits out a rate limit.
   */
  async download(url: string, file: WantedFile, receiver: Receiver, isPatient = true): Promise<boolean> {
    const { size } = file;
    const transfer = await this.#open({ url, isPatient, decodes: true }, receiver.from);
    if (transfer === undefined) return false;
    const state: Download = { url, size, isPatient, decodes: true, transfer, furthest: receiver.from, failures: 0 };
    // An encoding is either part of the stored file or added on the way. The size suggests which, and the hash decides.
    const isStoredEncoded = transfer.sentSize === size;
    const readings = transfer.isEncoded ? [!isStoredEncoded, isStoredEncoded] : [true];
    let failure: unknown;
    try {
      for (const [at, decodes] of readings.entries()) {
        state.decodes = decodes;
        try {
          if (at > 0) await this.#reopen(state, 0);
          else if (!decodes || isUndecodable(state)) await this.#reopen(state, decodes ? 0 : receiver.from);
          await this.#receive(state, receiver);
          return true;
        } catch (error) {
          if (!(error instanceof IntegrityError)) throw error;
          failure ??= error;
        }
      }
      throw notTheFile(url, file, state.transfer) ?? failure;
    } finally {
      state.transfer.close();
    }
  }

  async #receive(state: Download, receiver: Receiver): Promise<void> {
    for (;;) {
      const { start } = state.transfer;
      try {
        await receiver.consume(capped(this.#resuming(state), state.url, state.size, start), start);
        return;
      } catch (error) {
        // The fault may be in the part that the receiver had before.
        if (error instanceof IntegrityError && start > 0) await this.#reopen(state, 0);
        else if (!(error instanceof StartedOver)) throw error;
      }
    }
  }

  async *#resuming(state: Download): AsyncGenerator<Uint8Array> {
    for (let position = state.transfer.start; ;) {
      try {
        for await (const chunk of state.transfer.chunks) {
          position += chunk.length;
          yield chunk;
        }
        return;
      } catch (error) {
        if (position === state.size) return;
        state.transfer.close();
        // Only attempts that get no further count against the limit.
        state.failures = position > state.furthest ? 0 : state.failures + 1;
        state.furthest = Math.max(state.furthest, position);
        await this.#waitOrThrow(error, state.failures);
      }
      await this.#reopen(state, position);
      if (isUndecodable(state)) await this.#reopen(state, 0);
      if (state.transfer.start !== position) throw new StartedOver();
    }
  }

  async #reopen(state: Download, from: number): Promise<void> {
    state.transfer.close();
    const next = await this.#open(state, from);
    if (next === undefined) {
      throw new OutsideError(`${state.url} disappeared while it was being fetched.`, "Try again.");
    }
    state.transfer = next;
  }

  #open(
    { url, isPatient, decodes }: Pick<Download, "url" | "isPatient" | "decodes">,
    from: number,
  ): Promise<Transfer | undefined> {
    const attempt = (): Promise<Transfer | undefined> => this.#request(url, from, decodes);
    if (!isPatient || this.options.retries === 0) return this.#retrying(attempt);
    return this.#rateLimits.waitOut(url, () => this.#retrying(attempt, RateLimitError));
  }

  async #request(url: string, from: number, decodes = true): Promise<Transfer | undefined> {
    const { bearer, options } = this;
    // A proxy could read a token that travels without TLS.
    const proxy = bearer?.origin.startsWith("http:") ? {} : options.proxy;
    const send = await (decodes
      ? (this.#fetch ??= chooseFetch(proxy))
      : (this.#undecodedFetch ??= undecodedFetch(proxy)));
    return request(url, { send, timeoutMs: options.timeoutMs ?? 30_000, bearer, from, deadline: this.deadline });
  }

  async #retrying<T>(attempt: () => Promise<T>, except?: typeof RateLimitError): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        if (except !== undefined && error instanceof except) throw error;
        await this.#waitOrThrow(error, failures);
      }
    }
  }

  async #waitOrThrow(error: unknown, failures: number): Promise<void> {
    if (!(error instanceof UnreachableError) || failures >= (this.options.retries ?? 3)) throw error;
    const wait =
      error.retryAfterMs ?? (error instanceof RateLimitError ? 1000 : 200) * 2 ** failures * (0.5 + Math.random());
    if (wait > MAX_WAIT_MS) throw error;
    await sleep(wait, undefined, { signal: this.deadline });
  }
}

/** Decoding cannot begin in the middle of a file. */
function isUndecodable({ decodes, transfer }: Download): boolean {
  return decodes && transfer.isEncoded && transfer.start > 0;
}

/** Why an answer whose bytes were wrong was never meant to be the file. Nothing if it was. */
function notTheFile(url: string, { path }: WantedFile, { status, isWebPage }: Transfer): NotTheFileError | undefined {
  if (status === 202) {
    return new NotTheFileError(
      `${url} answered 202 Accepted in place of ${path}, as hosts do that serve only browsers or are still preparing a file.`,
      "Try again later. If this stays, the registry's maintainers must give the file an address that serves programs.",
    );
  }
  if (!isWebPage || /\.x?html?$/i.test(path)) return undefined;
  return new NotTheFileError(
    `${url} sent a web page in place of ${path}.`,
    "Open it in a browser. If it is a sign-in or landing page, the registry's maintainers must give the address of the file itself.",
  );
}

async function* capped(
  chunks: AsyncIterable<Uint8Array>,
  url: string,
  maxBytes: number,
  start = 0,
): AsyncGenerator<Uint8Array> {
  let size = start;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) {
      const hint = "Check the address. If it is right, tell the registry's maintainers.";
      throw new IntegrityError(`${url} is larger than the ${byteSize(maxBytes)} expected.`, hint);
    }
    yield chunk;
  }
}

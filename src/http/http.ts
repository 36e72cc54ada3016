import { setTimeout as sleep } from "node:timers/promises";
import { IntegrityError, OutsideError } from "../model/errors.js";
import { bytesOf } from "../model/tree.js";
import { byteSize } from "../text/wording.js";
import { chooseFetch, type Bearer, type Fetch, type Proxies } from "./connection.js";
import { request, UnreachableError, type Transfer } from "./request.js";

export interface HttpOptions {
  /** How long a server may stay silent, in milliseconds. The default is 30,000. */
  readonly timeoutMs?: number;
  /** How often a failed request is repeated. The default is 3. */
  readonly retries?: number;
  /** Proxies by URL, and the comma-separated hosts that need none. */
  readonly proxy?: Proxies;
}

const MAX_WAIT_MS = 60_000;

interface Download {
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

  constructor(
    private readonly options: HttpOptions = {},
    private readonly bearer?: Bearer,
  ) {}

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
   * Hands `consume` a file that never changes, so a broken transfer goes on where it stopped. Where the host sends all
   * of it again instead, `consume` is called afresh.
   */
  async download<T>(
    url: string,
    size: number,
    consume: (body: AsyncIterable<Uint8Array>) => Promise<T>,
  ): Promise<T | undefined> {
    const transfer = await this.#retrying(() => this.#request(url, 0));
    if (transfer === undefined) return undefined;
    const state: Download = { transfer, furthest: 0, failures: 0 };
    try {
      for (;;) {
        try {
          return await consume(capped(this.#resuming(url, size, state), url, size));
        } catch (error) {
          if (!(error instanceof StartedOver)) throw error;
        }
      }
    } finally {
      state.transfer.close();
    }
  }

  async *#resuming(url: string, size: number, state: Download): AsyncGenerator<Uint8Array> {
    for (let position = 0; ;) {
      try {
        for await (const chunk of state.transfer.chunks) {
          position += chunk.length;
          yield chunk;
        }
        return;
      } catch (error) {
        if (position === size) return;
        state.transfer.close();
        // Only attempts that get no further count against the limit.
        state.failures = position > state.furthest ? 0 : state.failures + 1;
        state.furthest = Math.max(state.furthest, position);
        await this.#waitOrThrow(error, state.failures);
      }
      const next = await this.#retrying(() => this.#request(url, position));
      if (next === undefined) throw new OutsideError(`${url} disappeared while it was being fetched.`, "Try again.");
      state.transfer = next;
      if (next.start !== position) throw new StartedOver();
    }
  }

  async #request(url: string, from: number): Promise<Transfer | undefined> {
    const { bearer, options } = this;
    // A proxy could read a token that travels without TLS.
    const proxy = bearer?.origin.startsWith("http:") ? {} : options.proxy;
    const send = await (this.#fetch ??= chooseFetch(proxy));
    return request(url, { send, timeoutMs: options.timeoutMs ?? 30_000, bearer, from });
  }

  async #retrying<T>(attempt: () => Promise<T>): Promise<T> {
    for (let failures = 0; ; failures++) {
      try {
        return await attempt();
      } catch (error) {
        await this.#waitOrThrow(error, failures);
      }
    }
  }

  async #waitOrThrow(error: unknown, failures: number): Promise<void> {
    if (!(error instanceof UnreachableError) || failures >= (this.options.retries ?? 3)) throw error;
    const wait = error.retryAfterMs ?? 200 * 2 ** failures * (0.5 + Math.random());
    if (wait > MAX_WAIT_MS) throw error;
    await sleep(wait);
  }
}

async function* capped(chunks: AsyncIterable<Uint8Array>, url: string, maxBytes: number): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > maxBytes) {
      const hint = "Check the address. If it is right, tell the registry's maintainers.";
      throw new IntegrityError(`${url} is larger than the ${byteSize(maxBytes)} expected.`, hint);
    }
    yield chunk;
  }
}

import { setTimeout as sleep } from "node:timers/promises";
import { RateLimitError } from "./request.js";

const FIRST_WAIT_MS = 1000;
const MAX_STEP_MS = 5 * 60_000;
/** A little over an hour, since hosts of data count requests by the hour. */
const MAX_TOTAL_WAIT_MS = 65 * 60_000;

/** Waits out a host's 429. One request at a time asks again, so that the asking does not use up the allowance. */
export class RateLimits {
  /** By origin, the request that is asking again. */
  readonly #asking = new Map<string, Promise<unknown>>();

  constructor(private readonly warn: (message: string) => void) {}

  async waitOut<T>(url: string, attempt: () => Promise<T>): Promise<T> {
    const { origin } = new URL(url);
    let refusal: RateLimitError;
    try {
      return await attempt();
    } catch (error) {
      if (!(error instanceof RateLimitError)) throw error;
      refusal = error;
    }
    const ahead = this.#asking.get(origin);
    if (ahead !== undefined) {
      await ahead.catch((error: unknown) => {
        if (error instanceof RateLimitError) throw error;
      });
      return this.waitOut(url, attempt);
    }
    const asking = this.#keepAsking(origin, refusal, attempt).finally(() => this.#asking.delete(origin));
    this.#asking.set(origin, asking);
    return asking;
  }

  async #keepAsking<T>(origin: string, first: RateLimitError, attempt: () => Promise<T>): Promise<T> {
    let refusal = first;
    let waited = 0;
    for (let step = FIRST_WAIT_MS; ; step = Math.min(step * 2, MAX_STEP_MS)) {
      const wait = Math.max(refusal.retryAfterMs ?? 0, step);
      waited += wait;
      if (waited > MAX_TOTAL_WAIT_MS) throw refusal;
      this.warn(`${origin} limits how often it may be asked. Waiting ${Math.ceil(wait / 1000)} s.`);
      await sleep(wait);
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof RateLimitError)) throw error;
        refusal = error;
      }
    }
  }
}

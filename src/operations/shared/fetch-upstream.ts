import type { Environment } from "../../model/environment.js";
import { OutsideError } from "../../model/errors.js";
import type { FetchUpstream } from "../../publish/mirror.js";

const MAX_ANSWER_BYTES = 200_000_000;
const MAX_SECONDS = 60;

/** Asks once, however often a lost race makes a run plan again. No token is sent. */
export function upstreamFetcher(env: Environment, seconds = MAX_SECONDS): FetchUpstream {
  const answers = new Map<string, Promise<Buffer>>();
  const ask = async (url: string): Promise<Buffer> => {
    // Most registries mirror nothing, and need not load these.
    const { proxyFrom } = await import("../../http/connection.js");
    const { Http } = await import("../../http/http.js");
    const signal = AbortSignal.timeout(seconds * 1000);
    const http = new Http({ proxy: proxyFrom(env) }, undefined, undefined, signal);
    const answer = await http.read(url, MAX_ANSWER_BYTES).catch((error: unknown) => {
      throw signal.aborted ? new OutsideError(`Its answer took more than ${seconds} s.`, "Try again later.") : error;
    });
    if (answer === undefined) throw new OutsideError(`${url} was not found.`, "Check the address.");
    return answer;
  };
  return (url) => {
    const answer = answers.get(url) ?? ask(url);
    answers.set(url, answer);
    return answer;
  };
}

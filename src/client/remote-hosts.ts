import { Http, type HttpOptions } from "../http/http.js";
import { AccessDeniedError } from "../http/request.js";
import { AccessionError, IntegrityError, OutsideError } from "../model/errors.js";
import { verified } from "../model/hash.js";
import { addressFault, isLoopback, type RemoteFile } from "../model/remote-file.js";
import { isUrl } from "../text/links.js";

/** Reads a stream that throws at its end if the SHA-256 is wrong. It is called again if the transfer restarts. */
type Consume = (bytes: AsyncIterable<Uint8Array>) => Promise<unknown>;

const TRY_LATER =
  "Try again later. If this stays, tell the registry's maintainers, who can give the file a new address.";

/** Fetches remote files from wherever they are kept. It is never given the registry's token. */
export class RemoteHosts {
  readonly #http: Http;
  readonly #isLocalRegistry: boolean;

  /** `registry` is the URL or folder that lists the files. */
  constructor({ timeoutMs, retries, proxy }: HttpOptions, registry: string) {
    this.#http = new Http({ timeoutMs, retries, proxy });
    this.#isLocalRegistry = !isUrl(registry) || isLoopback(new URL(registry));
  }

  /** Tries each mirror in turn, and tells `warn` of one that fails while another is left. */
  async fetch(file: RemoteFile, consume: Consume, warn: (text: string) => void): Promise<void> {
    for (const [at, url] of file.urls.entries()) {
      const failure = await this.attempt(file, url, consume);
      if (failure === undefined) return;
      if (at === file.urls.length - 1) throw failure;
      warn(`${failure.message} Trying the next mirror.`);
    }
  }

  /** Nothing if `url` gave the right bytes, and otherwise why not. */
  async attempt(file: RemoteFile, url: string, consume: Consume): Promise<AccessionError | undefined> {
    const fault = addressFault(url) ?? this.#loopbackFault(url);
    if (fault !== undefined) return new IntegrityError(`An address of ${file.path} is not used: ${fault}.`, TRY_LATER);
    try {
      const isThere = await this.#http.download(url, file.size, async (body) => {
        await consume(verified(() => body, file, url, TRY_LATER));
        return true;
      });
      return isThere ? undefined : new OutsideError(`${url} is gone, and should have ${file.path}.`, TRY_LATER);
    } catch (error) {
      if (error instanceof IntegrityError) return new IntegrityError(error.message, TRY_LATER);
      if (error instanceof AccessDeniedError) return new OutsideError(error.message, TRY_LATER);
      if (error instanceof AccessionError) return error;
      throw error;
    }
  }

  #loopbackFault(url: string): string | undefined {
    return isLoopback(new URL(url)) && !this.#isLocalRegistry ? "it points at your own machine" : undefined;
  }
}

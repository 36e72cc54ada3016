import { Http, type HttpOptions, type Receiver } from "../http/http.js";
import { AccessDeniedError } from "../http/request.js";
import { AccessionError, IntegrityError, OutsideError } from "../model/errors.js";
import { addressFault, isLoopback, type RemoteFile } from "../model/remote-file.js";
import { isUrl } from "../text/links.js";

/** Enough to hide the latency of small files, and few enough to be polite to a host. */
export const MAX_PARALLEL_FILES = 8;

export const TRY_LATER =
  "Try again later. If this stays, tell the registry's maintainers, who can give the file a new address.";

/** Fetches remote files from wherever they are kept. It is never given the registry's token. */
export class RemoteHosts {
  readonly #http: Http;
  readonly #isLocalRegistry: boolean;

  /** `registry` is the URL or folder that lists the files. */
  constructor(
    { timeoutMs, retries, proxy }: HttpOptions,
    registry: string,
    private readonly warn: (text: string) => void = () => undefined,
  ) {
    this.#http = new Http({ timeoutMs, retries, proxy }, undefined, warn);
    this.#isLocalRegistry = !isUrl(registry) || isLoopback(new URL(registry));
  }

  /** Tries each mirror in turn, and warns of one that fails while another is left. Only the last is worth a long wait. */
  async fetch(file: RemoteFile, receiverFor: (url: string) => Receiver): Promise<void> {
    for (const [at, url] of file.urls.entries()) {
      const isLast = at === file.urls.length - 1;
      const failure = await this.attempt(file, url, receiverFor(url), isLast);
      if (failure === undefined) return;
      if (isLast) throw failure;
      this.warn(`${failure.message} Trying the next mirror.`);
    }
  }

  /** Nothing if `url` gave the right bytes, and otherwise why not. */
  async attempt(
    file: RemoteFile,
    url: string,
    receiver: Receiver,
    isPatient = true,
  ): Promise<AccessionError | undefined> {
    const fault = addressFault(url) ?? this.#loopbackFault(url);
    if (fault !== undefined) return new IntegrityError(`An address of ${file.path} is not used: ${fault}.`, TRY_LATER);
    try {
      const isThere = await this.#http.download(url, file, receiver, isPatient);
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

import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { PackageContents } from "../content/contents.js";
import type { ShownPackage } from "../content/packages.js";
import type { Warn } from "../content/plain-version.js";
import type { Site } from "../content/site.js";
import { lazyFile, type SiteFile } from "../site-file.js";

export interface PageJob {
  readonly pkg: ShownPackage;
  readonly contents: PackageContents;
}

export interface PageResult {
  /** By path. */
  readonly texts: ReadonlyMap<string, string>;
  readonly warnings: readonly string[];
}

/** Hands packages to a second thread, which renders their pages. */
export class PageJobs {
  readonly #worker: Worker;
  readonly #rendered: SiteFile[] = [];
  #unfinished = 0;
  #failure: Error | undefined;

  constructor(site: Site, warn: Warn) {
    // This code runs from `dist/chunks/`.
    this.#worker = new Worker(new URL("../page-worker.js", import.meta.url), { workerData: site });
    this.#worker.on("error", (error) => (this.#failure = error));
    this.#worker.on("message", ({ texts, warnings }: PageResult) => {
      for (const warning of warnings) warn(warning);
      for (const [path, text] of texts) this.#rendered.push(lazyFile(path, () => text));
      this.#unfinished--;
    });
  }

  /** How many packages the worker has not finished. */
  get unfinished(): number {
    return this.#unfinished;
  }

  /** Whether every package's files have been taken. */
  get isDone(): boolean {
    return this.#unfinished === 0 && this.#rendered.length === 0;
  }

  add(job: PageJob): void {
    this.#unfinished++;
    this.#worker.postMessage(job);
  }

  /** The files that were rendered since the last call. Throws what the worker has thrown. */
  async take(): Promise<SiteFile[]> {
    // The worker's messages arrive only between turns of the event loop.
    await setImmediate();
    if (this.#failure !== undefined) throw this.#failure;
    return this.#rendered.splice(0);
  }

  /** Waits until there is something to take, unless nothing is to come. */
  async wait(): Promise<void> {
    const isRendering = this.#unfinished > 0 && this.#failure === undefined;
    if (isRendering && this.#rendered.length === 0) await once(this.#worker, "message");
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

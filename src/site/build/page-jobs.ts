import { once } from "node:events";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import type { PackageContents } from "../content/contents.js";
import type { ShownPackage } from "../content/packages.js";
import type { Warn } from "../content/plain-version.js";
import type { Site } from "../content/site.js";
import type { Written } from "../site-file.js";

export interface PageTarget {
  readonly site: Site;
  readonly out: string;
}

export interface PageJob {
  readonly pkg: ShownPackage;
  readonly contents: PackageContents;
}

export interface PageResult {
  readonly written: Written;
  readonly warnings: readonly string[];
}

/** Hands packages to a second thread, which renders and writes their pages. */
export class PageJobs {
  readonly #worker: Worker;
  #waiting = 0;
  #failure: Error | undefined;

  constructor(target: PageTarget, onWritten: (written: Written) => void, warn: Warn) {
    // This code runs from `dist/chunks/`.
    this.#worker = new Worker(new URL("../page-worker.js", import.meta.url), { workerData: target });
    this.#worker.on("error", (error) => (this.#failure = error));
    this.#worker.on("message", ({ written, warnings }: PageResult) => {
      for (const warning of warnings) warn(warning);
      this.#waiting--;
      onWritten(written);
    });
  }

  /** How many jobs the worker has not finished. Throws what the worker has thrown. */
  async unfinished(): Promise<number> {
    // The worker's messages arrive only between turns of the event loop.
    await setImmediate();
    if (this.#failure !== undefined) throw this.#failure;
    return this.#waiting;
  }

  add(job: PageJob): void {
    this.#waiting++;
    this.#worker.postMessage(job);
  }

  async finish(): Promise<void> {
    if (this.#failure !== undefined) throw this.#failure;
    while (this.#waiting > 0) await once(this.#worker, "message");
  }

  async stop(): Promise<void> {
    await this.#worker.terminate();
  }
}

import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import type { Progress } from "../../model/environment.js";
import { SCRIPT_STORE } from "../../store/layout.js";
import type { RegistryContent } from "../../store/published.js";
import { writeFiles, type SiteFile, type Written } from "../site-file.js";
import { siteParts, type SiteOptions } from "./files.js";
import { packageFiles } from "./package-files.js";
import { PageJobs } from "./page-jobs.js";

/** With fewer versions, a worker costs more to start than it saves. */
const MIN_VERSIONS_FOR_WORKER = 1000;
/** Enough to keep the worker busy while this thread writes a large file. */
const QUEUED_PACKAGES = 100;
/** Refilling the queue costs as much as writing a small file, so it is done only once per this many. */
const FILES_PER_TURN = 20;
/** For the progress estimate: a version's script, page and two routes, and its share of its package's files. */
const FILES_PER_VERSION = 4.5;

/**
 * Writes the site's files. Rendering packages' pages is half of the work, so for a large registry one worker does it. This
 * thread then renders none, since compiling that code a second time would cost about as much as its help saves.
 */
export async function writeSite(
  registry: RegistryContent,
  options: SiteOptions,
  out: string,
  progress?: Progress,
): Promise<Written & { readonly warnings: readonly string[] }> {
  const warnings = new Set<string>();
  const warn = (warning: string): void => void warnings.add(warning);
  const { site, packages, contentsOf, shared } = siteParts(registry, options, warn);
  const versions = packages.reduce((sum, pkg) => sum + pkg.versions.length, 0);

  const total = { files: 0, bytes: 0 };
  const write = async (siteFiles: Iterable<SiteFile>): Promise<void> => {
    const { files, bytes } = await writeFiles(out, siteFiles);
    total.files += files;
    total.bytes += bytes;
    progress?.("Building the site", Math.min(Math.floor(total.files / FILES_PER_VERSION), versions), versions);
  };

  const left = [...packages];
  const usesWorker = versions >= MIN_VERSIONS_FOR_WORKER && availableParallelism() > 1;
  const jobs = usesWorker ? new PageJobs(site, warn) : undefined;
  const takeTurn = async (): Promise<void> => {
    // Ctrl-C is noticed only between turns of the event loop.
    if (jobs === undefined) return setImmediate();
    const rendered = await jobs.take();
    for (const pkg of left.splice(0, QUEUED_PACKAGES - jobs.unfinished)) {
      jobs.add({ pkg, contents: await contentsOf(pkg) });
    }
    await write(rendered);
  };

  try {
    // Scripts are stored as `<name>/<version>/<file>`.
    await registry.source.preload?.(SCRIPT_STORE, 3);
    let done = 0;
    for (const file of shared) {
      if (done++ % FILES_PER_TURN === 0) await takeTurn();
      await write([file]);
    }
    if (jobs === undefined) {
      for (const pkg of packages) {
        await takeTurn();
        await write(packageFiles(site, pkg, contentsOf, warn));
      }
    } else {
      while (left.length > 0 || !jobs.isDone) {
        await jobs.wait();
        await takeTurn();
      }
    }
  } finally {
    await jobs?.stop();
  }
  return { ...total, warnings: [...warnings].sort() };
}

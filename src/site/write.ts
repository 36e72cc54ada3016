import { availableParallelism } from "node:os";
import type { Progress } from "../model/progress.js";
import type { RegistryContent } from "../store/content.js";
import { SCRIPT_STORE } from "../store/layout.js";
import { readContents } from "./contents.js";
import { sharedFiles, siteOf, type SiteOptions } from "./files.js";
import { packageFiles } from "./package-files.js";
import { shownPackages } from "./packages.js";
import { PageJobs } from "./page-jobs.js";
import { readableFiles } from "./readable-files.js";
import { writeFiles, type Written } from "./site-file.js";

/** With fewer versions, a worker costs more to start than it saves. */
const WORKER_FROM = 1000;
/** Its bytes, its page, two routes, and its share of its package's files. */
const FILES_PER_VERSION = 4.5;

/**
 * Writes the site's files. Packages' pages are half of the work, so for a large registry one worker takes them, and this
 * thread joins in once it has written the rest. Who writes a file changes nothing in it.
 */
export async function writeSite(
  registry: RegistryContent,
  options: SiteOptions & { readonly out: string },
  progress?: Progress,
): Promise<Written> {
  const { out } = options;
  const site = siteOf(registry, options);
  const packages = shownPackages(registry);
  const filesOf = readableFiles(registry);
  const versions = packages.reduce((sum, pkg) => sum + pkg.versions.length, 0);

  const total = { files: 0, bytes: 0 };
  const tally = ({ files, bytes }: Written): void => {
    total.files += files;
    total.bytes += bytes;
    progress?.("Building the site", Math.min(Math.floor(total.files / FILES_PER_VERSION), versions), versions);
  };

  const left = [...packages];
  const usesWorker = versions >= WORKER_FROM && availableParallelism() > 1;
  const jobs = usesWorker ? new PageJobs({ site, out }, tally) : undefined;
  const keepWorkerBusy = async (): Promise<void> => {
    if (jobs === undefined) return;
    for (const pkg of left.splice(0, await jobs.room())) jobs.add({ pkg, contents: await readContents(pkg, filesOf) });
  };

  try {
    // Scripts are stored as `<name>/<version>/<file>`.
    await registry.source.preload?.(SCRIPT_STORE, 3);
    for (const file of sharedFiles(registry, options, packages)) {
      await keepWorkerBusy();
      tally(await writeFiles(out, [file]));
    }
    for (let next = left.shift(); next !== undefined; next = left.shift()) {
      const pkg = next;
      await keepWorkerBusy();
      tally(
        await writeFiles(
          out,
          packageFiles(site, pkg, () => readContents(pkg, filesOf)),
        ),
      );
    }
    await jobs?.finish();
  } finally {
    await jobs?.stop();
  }
  return total;
}

/** The thread that renders packages' pages for `PageJobs`. */
import { parentPort, workerData } from "node:worker_threads";
import type { Site } from "../content/site.js";
import { wholeContent } from "../site-file.js";
import { packageFiles } from "./package-files.js";
import type { PageJob, PageResult } from "./page-jobs.js";

const site = workerData as Site;

async function render({ pkg, contents }: PageJob): Promise<PageResult> {
  const texts = new Map<string, string>();
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  for (const file of packageFiles(site, pkg, () => Promise.resolve(contents), warn)) {
    const content = await wholeContent(file);
    texts.set(file.path, content.toString());
  }
  return { texts, warnings };
}

// A failure is left uncaught, and so reaches the main thread as the worker's error.
parentPort?.on("message", (job: PageJob) => void render(job).then((result) => parentPort?.postMessage(result)));

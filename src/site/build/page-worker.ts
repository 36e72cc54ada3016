/** The thread that renders and writes packages' pages for `PageJobs`. */
import { parentPort, workerData } from "node:worker_threads";
import { writeFiles } from "../site-file.js";
import { packageFiles } from "./package-files.js";
import type { PageJob, PageResult, PageTarget } from "./page-jobs.js";

const { site, out } = workerData as PageTarget;

// A failure is left uncaught, and so reaches the main thread as the worker's error.
parentPort?.on("message", ({ pkg, contents }: PageJob) => {
  const warnings: string[] = [];
  const files = packageFiles(
    site,
    pkg,
    () => Promise.resolve(contents),
    (warning) => warnings.push(warning),
  );
  void writeFiles(out, files).then((written) => parentPort?.postMessage({ written, warnings } satisfies PageResult));
});

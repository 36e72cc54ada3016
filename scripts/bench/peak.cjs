// Preloaded into each timed process, to report its peak memory in kB.
if (require("node:worker_threads").isMainThread)
  process.on("exit", () => process.stderr.write(`\npeak ${process.resourceUsage().maxRSS}\n`));

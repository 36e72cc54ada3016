// Preloaded into each timed process, to report its peak memory in kB.
process.on("exit", () => process.stderr.write(`\npeak ${process.resourceUsage().maxRSS}\n`));

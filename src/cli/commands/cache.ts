import type { Command } from "commander";
import { releaseId } from "../../model/release.js";
import { json } from "../../report/json.js";
import { table } from "../../report/packages.js";
import { byteSize, count } from "../../text/wording.js";
import { formatOption } from "../options.js";
import type { Terminal } from "../terminal.js";

export function cacheCommand(program: Command, terminal: Terminal): void {
  const cache = program.command("cache").description("list or remove downloaded packages");
  cache
    .command("list")
    .description("list the cached releases and unfinished downloads")
    .addOption(formatOption())
    .action(async ({ format }) => {
      const { listCache } = await import("../../operations/cache.js");
      const entries = await listCache(terminal);
      const rows = entries.map((entry) => {
        const size = byteSize(entry.size) + (entry.unfinished ? " so far, unfinished" : "");
        return [releaseId(entry), size, entry.registry];
      });
      const text = table(rows);
      terminal.print(format === "json" ? json(entries) : text || "The cache is empty.\n");
    });
  cache
    .command("remove")
    .description("remove releases from the cache")
    .argument("[name[@version]]", "the package or release")
    .option("--all", "remove every release")
    .action(async (wanted, { all = false }) => {
      const { removeFromCache } = await import("../../operations/cache.js");
      const removed = await removeFromCache(terminal, { wanted, all });
      terminal.print(`Removed ${count(removed, "release")} from the cache.\n`);
    });
}

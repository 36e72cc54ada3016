import type { Command } from "commander";
import { signingKey } from "../keys.js";
import { formatOption, SIGNING_KEY } from "../options.js";
import type { Terminal } from "../terminal.js";
import { printPublication } from "./publish.js";

export function importCommand(program: Command, terminal: Terminal): void {
  program
    .command("import")
    .description("take over AVPR's releases, with their dates and bytes")
    .argument("<file or URL>", "AVPR's answer to api/v1/packages")
    .option("--dry-run", "show the plan and write nothing")
    .option("--push", "commit to the index's own branch, and push it")
    .addOption(SIGNING_KEY)
    .addOption(formatOption())
    .action(async (origin, flags) => {
      const { format, dryRun = false, push = false } = flags;
      const { importReleases } = await import("../../operations/import.js");
      const options = { origin, dryRun, push, signingKey: signingKey(terminal, flags.signingKey) };
      printPublication(terminal, await importReleases(terminal, options), { format, dryRun });
      if (terminal.failed || dryRun) return;
      const next = "Next, `accession check` shows whether any staged file differs from what AVPR published.";
      terminal.note(push ? next : `${next} Then commit index/.`);
    });
}

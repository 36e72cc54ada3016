import type { Command } from "commander";
import { signingKey } from "../keys.js";
import { formatOption, signingKeyOption } from "../options.js";
import type { Terminal } from "../terminal.js";
import { printPublication, type PublishFlags } from "./publish.js";

export function importCommand(program: Command, terminal: Terminal): void {
  program
    .command("import")
    .description("take over AVPR's releases, with their dates and bytes")
    .argument("<file or URL>", "AVPR's answer to api/v1/packages")
    .option("--dry-run", "show the plan and write nothing")
    .addOption(signingKeyOption())
    .addOption(formatOption())
    .action(async (origin: string, flags: PublishFlags) => {
      const { importReleases } = await import("../../operations/import.js");
      const options = { origin, dryRun: flags.dryRun, signingKey: signingKey(terminal, flags.signingKey) };
      printPublication(terminal, await importReleases(terminal, options), flags);
      if (terminal.failed || flags.dryRun) return;
      terminal.note(
        "Next, `accession check` shows whether any staged file differs from what AVPR published. Then commit index/.",
      );
    });
}

import type { Command } from "commander";
import { json } from "../../report/json.js";
import { catalogText } from "../../report/packages.js";
import { withRegistryOptions, type RegistryFlags } from "../options.js";
import type { Terminal } from "../terminal.js";

export function searchCommand(program: Command, terminal: Terminal): void {
  withRegistryOptions(program.command("search"))
    .description("find packages by name, summary, tag or author")
    .argument("[words...]", "what to look for (default: everything)")
    .action(async (words: string[], flags: RegistryFlags) => {
      const { searchPackages } = await import("../../operations/browse.js");
      const rows = await searchPackages(terminal, words.join(" "), flags);
      terminal.print(flags.format === "json" ? json(rows) : catalogText(rows));
    });
}

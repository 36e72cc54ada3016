import { Option, type Command } from "commander";
import type { CiteOptions } from "../../operations/cite.js";
import { previewOption, registryOption } from "../options.js";
import type { Terminal } from "../terminal.js";

const FORMATS: readonly CiteOptions["format"][] = ["text", "bibtex", "csl"];

export function citeCommand(program: Command, terminal: Terminal): void {
  program
    .command("cite")
    .description("print the citation of a published version")
    .argument("<name[@range]>", "the package")
    .addOption(registryOption())
    .addOption(new Option("--format <format>", "how to print the citation").choices(FORMATS).default("text"))
    // Other commands have this flag, so it is answered with a reason.
    .addOption(previewOption().hideHelp())
    .action(async (wanted: string, flags: CiteOptions) => {
      const { citePackage } = await import("../../operations/cite.js");
      terminal.print(`${await citePackage(terminal, wanted, flags)}\n`);
    });
}

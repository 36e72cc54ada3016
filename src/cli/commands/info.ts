import type { Command } from "commander";
import { json } from "../../report/json.js";
import { packageText } from "../../report/packages.js";
import { previewOption, withRegistryOptions, type ResolvingFlags } from "../options.js";
import type { Terminal } from "../terminal.js";

export function infoCommand(program: Command, terminal: Terminal): void {
  withRegistryOptions(program.command("info"))
    .description("show a package and its versions")
    .argument("<name[@range]>", "the package")
    .addOption(previewOption())
    .action(async (wanted: string, flags: ResolvingFlags) => {
      const { describePackage } = await import("../../operations/browse.js");
      const { record, release } = await describePackage(terminal, wanted, flags);
      terminal.print(flags.format === "json" ? json({ ...release, ...record }) : packageText(record, release));
    });
}

import type { Command } from "commander";
import { json } from "../../report/json.js";
import { packageText } from "../../report/packages.js";
import { formatOption, PREVIEW, REGISTRY } from "../options.js";
import type { Terminal } from "../terminal.js";

export function infoCommand(program: Command, terminal: Terminal): void {
  program
    .command("info")
    .addOption(REGISTRY)
    .addOption(formatOption())
    .description("show a package and its versions")
    .argument("<name[@range]>", "the package")
    .addOption(PREVIEW)
    .action(async (wanted, { registry, format, preview = false }) => {
      const { describePackage } = await import("../../operations/info.js");
      const { record, release } = await describePackage(terminal, { wanted, registry, preview });
      terminal.print(format === "json" ? json({ ...release, ...record }) : packageText(record, release));
    });
}

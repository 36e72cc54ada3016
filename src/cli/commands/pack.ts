import { Option, type Command } from "commander";
import { reportText } from "../../report/text.js";
import type { Terminal } from "../terminal.js";

export function packCommand(program: Command, terminal: Terminal): void {
  const archiveFormat = new Option("--format <format>", "the archive's format (default: as --out ends, or zip)");
  program
    .command("pack")
    .description("write a staged package as an archive whose bytes are reproducible")
    .argument("<name[@version] or path>", "the package")
    .option("-o, --out <file>", "the archive (default: <name>@<version>.zip)")
    .option("--native", "leave out package.yml, for the format's own tools")
    .addOption(archiveFormat.choices(["zip", "tar.gz"] as const))
    .action(async (wanted, { out, format, native = false }) => {
      const { packPackage } = await import("../../operations/pack.js");
      const result = await packPackage(terminal, { wanted, out, format, native });
      if ("failedCheck" in result) {
        terminal.print(`${reportText({ ...result.failedCheck, pending: [] }, terminal.paint)}Nothing was packed.\n`);
        terminal.failed = true;
        return;
      }
      terminal.print(`Packed ${result.id} as ${result.out}\nSHA-256 ${result.sha256}\n`);
    });
}

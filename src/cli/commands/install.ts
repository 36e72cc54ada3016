import type { Command } from "commander";
import { releaseId } from "../../model/release.js";
import type { Installed, InstallOptions } from "../../operations/install.js";
import { json } from "../../report/json.js";
import { publicKeys } from "../keys.js";
import { withResolvingOptions, type ResolvingFlags } from "../options.js";
import type { Terminal } from "../terminal.js";

export function installCommand(program: Command, terminal: Terminal): void {
  withResolvingOptions(program.command("install"))
    .description("download packages, and check their hashes")
    .argument("[name[@range]...]", "the packages (default: those in .arc/validation_packages.yml, with a lockfile)")
    .option("--dest <dir>", "where to put them (default: here, or .arc/packages for the ARC's list)")
    .option("--update", "resolve the ARC's list afresh, instead of as the lockfile has it")
    .action(async (packages: string[], flags: ResolvingFlags & Pick<InstallOptions, "dest" | "update">) => {
      const { installPackages } = await import("../../operations/install.js");
      const onInstalled = (release: Installed): void => {
        if (flags.format === "text") terminal.print(`Installed ${releaseId(release)} as ${release.path}\n`);
      };
      const keys = publicKeys(terminal, flags.key);
      const installed = await installPackages(terminal, { ...flags, packages, keys, onInstalled });
      if (flags.format === "json") terminal.print(json({ installed }));
      else if (installed.length === 0) terminal.print("The ARC lists no package.\n");
    });
}

import type { Command } from "commander";
import { releaseId } from "../../model/release.js";
import type { Installed } from "../../operations/install.js";
import { json } from "../../report/json.js";
import { publicKeys } from "../keys.js";
import { AT, formatOption, KEY, PREVIEW, REGISTRY, repeatable } from "../options.js";
import type { Terminal } from "../terminal.js";

export function installCommand(program: Command, terminal: Terminal): void {
  program
    .command("install")
    .addOption(REGISTRY)
    .addOption(formatOption())
    .addOption(PREVIEW)
    .addOption(AT)
    .addOption(KEY)
    .description("download packages, and check their hashes")
    .argument("[name[@range]...]", "the packages (default: those in .arc/validation_packages.yml, with a lockfile)")
    .option("--dest <dir>", "where to put them (default: here, or .arc/packages for the ARC's list)")
    .option("--update", "choose versions afresh for the ARC's list, or for the entries named, and lock them")
    .option("--only <glob>", "take only the matching files of one data package; repeat it for several", repeatable)
    .action(async (packages, flags) => {
      const { installPackages } = await import("../../operations/install.js");
      const onInstalled = (release: Installed): void => {
        if (flags.format === "text") terminal.print(`Installed ${releaseId(release)} as ${release.path}\n`);
      };
      const installed = await installPackages(terminal, {
        packages,
        registry: flags.registry,
        keys: publicKeys(terminal, flags.key),
        at: flags.at,
        preview: flags.preview ?? false,
        update: flags.update ?? false,
        dest: flags.dest,
        only: flags.only ?? [],
        onInstalled,
      });
      if (flags.format === "json") terminal.print(json({ installed }));
      else if (installed.length === 0) terminal.print("The ARC lists no package.\n");
    });
}

import type { Command } from "commander";
import type { IndexBranchOption } from "../../operations/shared/context.js";
import { verificationJson, verificationText } from "../../report/verification.js";
import { publicKeys } from "../keys.js";
import { formatOption, indexBranchOption, keyOption, type Formatted } from "../options.js";
import type { Terminal } from "../terminal.js";

export function verifyCommand(program: Command, terminal: Terminal): void {
  program
    .command("verify")
    .description("check an index: its chain, signatures, stored files and derived files")
    .argument("[registry]", "a folder or URL (default: this folder)")
    .option("--remote", "also download and hash the files that are kept elsewhere")
    .addOption(keyOption())
    .addOption(indexBranchOption())
    .addOption(formatOption())
    .action(async (where: string | undefined, flags: IndexBranchOption & Formatted & { readonly key?: string[] }) => {
      const { verifyRegistry } = await import("../../operations/verify.js");
      const result = await verifyRegistry(terminal, { ...flags, where, keys: publicKeys(terminal, flags.key) });
      terminal.print(flags.format === "json" ? verificationJson(result) : verificationText(result, terminal.paint));
      terminal.failed = result.status === "fail";
    });
}

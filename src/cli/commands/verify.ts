import type { Command } from "commander";
import { verificationJson, verificationText } from "../../report/verification.js";
import { publicKeys } from "../keys.js";
import { formatOption, INDEX_BRANCH, KEY } from "../options.js";
import type { Terminal } from "../terminal.js";

export function verifyCommand(program: Command, terminal: Terminal): void {
  program
    .command("verify")
    .description("check an index: its chain, signatures, stored files and derived files")
    .argument("[registry]", "a folder or URL (default: this folder)")
    .option("--remote", "also download and hash the files that are kept elsewhere")
    .option("--history", "also find removed files in git's history, and print how to purge them")
    .addOption(KEY)
    .addOption(INDEX_BRANCH)
    .addOption(formatOption())
    .action(async (where, { key, indexBranch, format, remote = false, history = false }) => {
      const { verifyRegistry } = await import("../../operations/verify.js");
      const result = await verifyRegistry(terminal, {
        where,
        indexBranch,
        remote,
        history,
        keys: publicKeys(terminal, key),
      });
      terminal.print(format === "json" ? verificationJson(result) : verificationText(result, terminal.paint));
      terminal.failed = result.status === "fail";
    });
}

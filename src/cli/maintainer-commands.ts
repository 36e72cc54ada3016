import type { Command } from "commander";
import { formatOption, type Bind } from "./command.js";

export function addMaintainerCommands(program: Command, bind: Bind): void {
  bind(
    program
      .command("publish")
      .description("append what is pending to index/ as one revision")
      .option("--dry-run", "show the plan and write nothing")
      .option("--push", "also commit index/ and push it to origin")
      .option("--branch <name>", "with --push, the branch to publish from (default: the current one)")
      .option("--strict", "publish nothing if there are warnings")
      .addOption(formatOption()),
    async () => (await import("./commands/publish.js")).publishCommand,
  );
}

import type { Command } from "commander";
import { formatOption, indexBranchOption, wholeNumber, type Bind } from "./command.js";

export function addAuthorCommands(program: Command, bind: Bind): void {
  bind(
    program
      .command("check")
      .description("check the staging area, and show what would be published")
      .argument("[path...]", "check only these files or folders")
      .option("--base <ref>", "check what changed since this commit, against its index and configuration")
      .addOption(indexBranchOption())
      .option("--strict", "fail on warnings too")
      .addOption(formatOption()),
    async () => (await import("./commands/check.js")).checkCommand,
  );
  bind(
    program
      .command("serve")
      .description("show the site as it would be after publishing, on this machine only")
      .option("--port <port>", "the port; 0 takes any free one", wholeNumber(0, 65535), 8080)
      .addOption(indexBranchOption()),
    async () => (await import("./commands/serve.js")).serveCommand,
  );
}

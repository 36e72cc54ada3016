import type { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { Terminal } from "../terminal.js";

export function initCommand(program: Command, terminal: Terminal): void {
  const ownAction = `${manifest.repository}@v${parseInt(manifest.version)}`;
  program
    .command("init")
    .description("make this folder a registry, overwriting nothing")
    .option("--action <owner/repo@ref>", "the Action that the workflow uses", ownAction)
    .option("--branch <name>", "the branch that publishes (default: whichever is the default branch on GitHub)")
    .action(async ({ action, branch }) => {
      const { initRegistry } = await import("../../operations/init.js");
      const { files, steps } = await initRegistry(terminal, { action, branch });
      for (const { path, created } of files) {
        terminal.print(created ? `Created ${path}\n` : `Kept ${path}, which was already there\n`);
      }
      terminal.print(`\nLeft for you to do:\n${steps.map((step, at) => `  ${at + 1}. ${step}\n`).join("")}`);
    });
}

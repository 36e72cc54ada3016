import type { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import type { InitOptions } from "../../operations/init.js";
import type { Terminal } from "../terminal.js";

export function initCommand(program: Command, terminal: Terminal): void {
  const action = `${manifest.repository}@v${parseInt(manifest.version)}`;
  program
    .command("init")
    .description("make this folder a registry, overwriting nothing")
    .option("--action <owner/repo@ref>", "the Action that the workflow uses", action)
    .option("--branch <name>", "the branch that publishes (default: whichever is the default branch on GitHub)")
    .action(async (flags: InitOptions) => {
      const { initRegistry } = await import("../../operations/init.js");
      const { files, steps } = await initRegistry(terminal, flags);
      for (const { path, created } of files) {
        terminal.print(created ? `Created ${path}\n` : `Kept ${path}, which was already there\n`);
      }
      terminal.print(`\nLeft for you to do:\n${steps.map((step, at) => `  ${at + 1}. ${step}\n`).join("")}`);
    });
}

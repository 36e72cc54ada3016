import { Option, type Command } from "commander";
import type { NewOptions } from "../../operations/new.js";
import { noRegistryWarning } from "../../operations/shared/context.js";
import type { Terminal } from "../terminal.js";

const LANGUAGE_FLAGS = { python: "Python", fsharp: "FSharp" } as const;

export function newCommand(program: Command, terminal: Terminal): void {
  const language = new Option(
    "--language <language>",
    "the script's language (default: python, or that of the latest version)",
  );
  const template = new Option(
    "--template <template>",
    "start a Python script that uses the libraries arcexpect and arctrl, and copy no earlier version",
  );
  const bump = new Option("--bump <part>", "for an existing name, the number to raise");
  program
    .command("new")
    .description("write a working script or data package, or copy a package to its next version")
    .argument("<name>", "the package's name")
    .addOption(language.choices(["python", "fsharp"] as const))
    .addOption(template.choices(["arcexpect"] as const))
    .option("--kind <kind>", "make a data package of this kind, such as data or refpack")
    .addOption(bump.choices(["major", "minor", "patch"] as const).default("patch" as const))
    .action(async (name, flags) => {
      const { newPackage } = await import("../../operations/new.js");
      const options: NewOptions = {
        name,
        language: flags.language && LANGUAGE_FLAGS[flags.language],
        template: flags.template,
        kind: flags.kind,
        bump: flags.bump,
      };
      const warning = noRegistryWarning(terminal.root);
      const { path, isScript, copiedFrom } = await newPackage(terminal, options);
      const trial = `${terminal.command} ${isScript ? `check --trial ${path}` : "check"}`;
      terminal.print(`Created ${path}${copiedFrom === undefined ? "" : ` from version ${copiedFrom}`}\n`);
      terminal.note(`Edit it, try it with \`${trial}\`, and set \`Publish: true\` when it is ready.`);
      if (warning !== undefined) terminal.warn(warning);
    });
}

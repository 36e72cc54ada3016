import { Command, CommanderError, Option, type CommandUnknownOpts } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { asAccessionError, describeBug } from "../model/errors.js";
import { errorText } from "../report/text.js";
import { addCommand } from "./commands/add.js";
import { cacheCommand } from "./commands/cache.js";
import { checkCommand } from "./commands/check.js";
import { citeCommand } from "./commands/cite.js";
import { importCommand } from "./commands/import.js";
import { infoCommand } from "./commands/info.js";
import { initCommand } from "./commands/init.js";
import { installCommand } from "./commands/install.js";
import { keygenCommand } from "./commands/keygen.js";
import { newCommand } from "./commands/new.js";
import { packCommand } from "./commands/pack.js";
import { publishCommand } from "./commands/publish.js";
import { rulesCommand } from "./commands/rules.js";
import { runCommand } from "./commands/run.js";
import { searchCommand } from "./commands/search.js";
import { serveCommand } from "./commands/serve.js";
import { siteCommand } from "./commands/site.js";
import { verifyCommand } from "./commands/verify.js";
import { Terminal } from "./terminal.js";

/** Each declares its flags, and loads its operation only if it runs. */
const COMMANDS = {
  "For authors:": [newCommand, addCommand, packCommand, checkCommand, rulesCommand, serveCommand],
  "For maintainers:": [initCommand, publishCommand, siteCommand, verifyCommand, importCommand, keygenCommand],
  "For users:": [searchCommand, infoCommand, citeCommand, installCommand, runCommand, cacheCommand],
};

export function createProgram(terminal: Terminal): Command {
  const program = new Command("accession")
    .description(manifest.description)
    .version(manifest.version)
    .option("-C <root>", "run as if started in this folder")
    .configureHelp({ minWidthToWrap: 20 })
    .enablePositionalOptions()
    .showHelpAfterError("Options go after the command. Add --help to see how it is used.")
    .exitOverride()
    .hook("preAction", (_, command) => terminal.enter(rootFlag(command)));
  for (const [heading, commands] of Object.entries(COMMANDS)) {
    for (const declare of commands) declare(program.commandsGroup(heading), terminal);
  }
  // People also put -C after the command.
  for (const command of program.commands.flatMap((parent) => (parent.commands.length > 0 ? parent.commands : parent))) {
    command.addOption(new Option("-C <root>").hideHelp());
  }
  return program;
}

function rootFlag(command: CommandUnknownOpts): string {
  const { C: root } = command.optsWithGlobals();
  return typeof root === "string" ? root : ".";
}

/** Runs a command line and returns its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  try {
    await createProgram(terminal).parseAsync(argv);
    return terminal.failed ? 1 : 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const known = asAccessionError(error);
    terminal.printError(known === undefined ? `${describeBug(error)}\n` : errorText(known, terminal.paint));
    return known?.exitStatus ?? 3;
  }
}

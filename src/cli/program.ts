import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { asAccessionError, describeBug } from "../model/errors.js";
import { errorText } from "../report/text.js";
import { addAuthorCommands } from "./author-commands.js";
import type { Bind } from "./command.js";
import { addMaintainerCommands } from "./maintainer-commands.js";
import { Terminal } from "./terminal.js";
import { addUserCommands } from "./user-commands.js";

function createProgram(bind: Bind): Command {
  const program = new Command("accession")
    .description(manifest.description)
    .version(manifest.version)
    .option("-C <root>", "run as if started in this folder")
    .enablePositionalOptions()
    .showHelpAfterError("Options go after the command. Add --help to see how it is used.")
    .exitOverride();
  addAuthorCommands(program.commandsGroup("For authors:"), bind);
  addMaintainerCommands(program.commandsGroup("For maintainers:"), bind);
  addUserCommands(program.commandsGroup("For users:"), bind);
  return program;
}

/** Runs a command line and returns its exit status. */
export async function run(argv: readonly string[]): Promise<number> {
  const terminal = new Terminal();
  let status = 0;
  const program: Command = createProgram((command, load) => {
    // People also put -C after the command.
    command.addOption(new Option("-C <root>").hideHelp());
    command.action(async () => {
      terminal.enter(command.optsWithGlobals<{ C?: string }>().C ?? ".");
      const handler = await load();
      status = await handler(terminal, command.opts() as Parameters<typeof handler>[1], command.args);
    });
  });
  try {
    await program.parseAsync(argv);
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const known = asAccessionError(error);
    terminal.printError(known === undefined ? `${describeBug(error)}\n` : errorText(known, terminal.paint));
    return known?.exitStatus ?? 3;
  }
}

import { Option, type Command } from "commander";
import { formatOption, keyOption, repeatable, wholeNumber, type Bind } from "./command.js";

export function addUserCommands(program: Command, bind: Bind): void {
  const fromRegistry = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .option("--registry <URL or folder>", "the registry (default: ACCESSION_REGISTRY, or this folder if it is one)")
      .addOption(formatOption());
  const resolving = (command: Command): Command =>
    command
      .option("--preview", "also consider scripts that are only staged")
      .addOption(
        new Option("--at <revision>", "resolve as the registry stood at this revision").argParser(
          wholeNumber(1, 999_999_999),
        ),
      )
      .addOption(keyOption());

  bind(
    fromRegistry("search", "find packages by name, summary, tag or author").argument(
      "[words...]",
      "what to look for (default: everything)",
    ),
    async () => (await import("./commands/browse.js")).searchCommand,
  );
  bind(
    fromRegistry("info", "show a package and its versions").argument("<name[@range]>", "the package"),
    async () => (await import("./commands/browse.js")).infoCommand,
  );
  bind(
    resolving(fromRegistry("install", "download packages, and check their hashes"))
      .argument("[name[@range]...]", "the packages (default: those in .arc/validation_packages.yml, with a lockfile)")
      .option("--dest <dir>", "where to put them (default: here, or .arc/packages for the ARC's list)")
      .option("--update", "resolve the ARC's list afresh, instead of as the lockfile has it"),
    async () => (await import("./commands/install.js")).installCommand,
  );
  bind(
    resolving(fromRegistry("run", "execute a package's code on an ARC, and check its results"))
      .argument("[name[@range] or file]", "the package, or a script's path (default: those in the ARC's list)")
      .option("-i, --arc <dir>", "the ARC (default: this folder, if it is one)")
      .option("-o, --out <dir>", "where .arc-validate-results/ goes (default: the ARC)")
      .option("--input <id=value>", "a value for one of the package's inputs; may be repeated", repeatable)
      .option("--timeout <seconds>", "how long each package may run", wholeNumber(1, 2_000_000), 600),
    async () => (await import("./commands/run.js")).runCommand,
  );
  const cache = program.command("cache").description("list or remove downloaded packages");
  bind(
    cache.command("list").description("list the cached releases").addOption(formatOption()),
    async () => (await import("./commands/cache.js")).cacheListCommand,
  );
  bind(
    cache
      .command("remove")
      .description("remove releases from the cache")
      .argument("[name[@version]]", "the package or release")
      .option("--all", "remove every release"),
    async () => (await import("./commands/cache.js")).cacheRemoveCommand,
  );
}

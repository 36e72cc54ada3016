import { Option, type Command } from "commander";
import { encodingName, formatOption, indexBranchOption, wholeNumber, type Bind } from "./command.js";

export function addAuthorCommands(program: Command, bind: Bind): void {
  bind(
    program
      .command("new")
      .description("write a working script or data package, or copy a package to its next version")
      .argument("<name>", "the package's name")
      .addOption(
        new Option(
          "--language <language>",
          "the script's language (default: python, or that of the latest version)",
        ).choices(["python", "fsharp"]),
      )
      .option("--kind <kind>", "make a data package of this kind, such as data or refpack")
      .addOption(
        new Option("--bump <part>", "for an existing name, the number to raise")
          .choices(["major", "minor", "patch"])
          .default("patch"),
      ),
    async () => (await import("./commands/new.js")).newCommand,
  );
  bind(
    program
      .command("add")
      .description("bring a data package into the staging area, unpublished")
      .argument("<folder or archive>", "a folder, zip or tar.gz")
      .option("--name <name>", "its name (default: from its manifest, or the folder)")
      .option("--version <version>", "its version (default: from its manifest, or 1.0.0)")
      .option("--kind <kind>", "its kind (default: detected)")
      .option(
        "--name-encoding <encoding>",
        "the encoding of file names in an old zip, such as shift_jis or cp437",
        encodingName,
      ),
    async () => (await import("./commands/add.js")).addCommand,
  );
  bind(
    program
      .command("pack")
      .description("write a staged package as an archive whose bytes are reproducible")
      .argument("<name[@version] or path>", "the package")
      .option("-o, --out <file>", "the archive (default: <name>@<version>.zip)")
      .addOption(
        new Option("--format <format>", "the archive's format (default: as --out ends, or zip)").choices([
          "zip",
          "tar.gz",
        ]),
      ),
    async () => (await import("./commands/pack.js")).packCommand,
  );
  bind(
    program
      .command("check")
      .description("check the staging area, and show what would be published")
      .argument("[path...]", "check only these files or folders")
      .option("--base <ref>", "check what changed since this commit, against its index and configuration")
      .addOption(indexBranchOption())
      .option("--compile", "also have Python and F# check unpublished scripts, without running them")
      .option("--strict", "fail on warnings too")
      .option("--fix", "first make the mechanical repairs in unpublished files")
      .addOption(formatOption("markdown", "sarif", "junit"))
      .option("--output <file>", "write that format to a file, and show the text"),
    async () => (await import("./commands/check.js")).checkCommand,
  );
  bind(
    program
      .command("rules")
      .description("explain the rules that findings name")
      .argument("[id]", "one rule (default: all)")
      .addOption(formatOption("markdown")),
    async () => (await import("./commands/rules.js")).rulesCommand,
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

import type { Command } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { formatOption, indexBranchOption, keyOption, webAddress, type Bind } from "./command.js";

const SIGNING_KEY = [
  "--signing-key <file>",
  "the private key (default: the content of ACCESSION_SIGNING_KEY)",
] as const;

export function addMaintainerCommands(program: Command, bind: Bind): void {
  bind(
    program
      .command("init")
      .description("make this folder a registry, overwriting nothing")
      .option(
        "--action <owner/repo@ref>",
        "the Action that the workflow uses",
        `${manifest.repository}@v${parseInt(manifest.version)}`,
      )
      .option("--branch <name>", "the branch that publishes (default: the repository's, or main)"),
    async () => (await import("./commands/init.js")).initCommand,
  );
  bind(
    program
      .command("publish")
      .description("append what is pending to index/ as one revision")
      .option("--dry-run", "show the plan and write nothing")
      .option("--push", "also commit index/ and push it to origin")
      .option("--branch <name>", "with --push, the branch to publish from (default: the current one)")
      .addOption(indexBranchOption())
      .option(...SIGNING_KEY)
      .option("--strict", "publish nothing if there are warnings")
      .addOption(formatOption()),
    async () => (await import("./commands/publish.js")).publishCommand,
  );
  bind(
    program
      .command("site")
      .description("build the website and arc-validate's routes as static files")
      .requiredOption("--out <dir>", "the folder to build into")
      .option("--url <url>", "where the site will be served (default: `url` in accession.yml)", webAddress)
      .addOption(indexBranchOption())
      .addOption(formatOption()),
    async () => (await import("./commands/site.js")).siteCommand,
  );
  bind(
    program
      .command("verify")
      .description("check an index: its chain, signatures, stored files and derived files")
      .argument("[registry]", "a folder or URL (default: this folder)")
      .addOption(keyOption())
      .addOption(indexBranchOption())
      .addOption(formatOption()),
    async () => (await import("./commands/verify.js")).verifyCommand,
  );
  bind(
    program
      .command("import")
      .description("take over AVPR's releases, with their dates and bytes")
      .argument("<file or URL>", "AVPR's answer to api/v1/packages")
      .option("--dry-run", "show the plan and write nothing")
      .option(...SIGNING_KEY)
      .addOption(formatOption()),
    async () => (await import("./commands/import.js")).importCommand,
  );
  bind(
    program
      .command("keygen")
      .description("make a key for signing revisions")
      .option("--out <file>", "where to save the private half (default: in ~/.config/accession)")
      .addOption(formatOption()),
    async () => (await import("./commands/keygen.js")).keygenCommand,
  );
}

import type { Command } from "commander";
import { json } from "../../report/json.js";
import { byteSize, count } from "../../text/wording.js";
import { formatOption, INDEX_BRANCH, webAddress } from "../options.js";
import type { Terminal } from "../terminal.js";

export function siteCommand(program: Command, terminal: Terminal): void {
  program
    .command("site")
    .description("build the website and arc-validate's routes as static files")
    .requiredOption("--out <dir>", "the folder to build into")
    .option("--url <url>", "where the site will be served (default: `url` in accession.yml)", webAddress)
    .addOption(INDEX_BRANCH)
    .addOption(formatOption())
    .action(async ({ out, url, indexBranch, format }) => {
      const { buildRegistrySite } = await import("../../operations/site.js");
      const built = await buildRegistrySite(terminal, { out, url, guessed: undefined, indexBranch });
      const text = `Built the site in ${built.out}: ${count(built.files, "file")}, ${byteSize(built.bytes)}.
To see it, run \`${terminal.command} serve\` and open the address that it prints.\n`;
      terminal.print(format === "json" ? json(built) : text);
    });
}

import { Option, type Command } from "commander";
import type { Publication } from "../../model/report.js";
import type { PublishOptions } from "../../operations/publish.js";
import { publicationJson } from "../../report/json.js";
import { publicationText } from "../../report/text.js";
import { signingKey } from "../keys.js";
import { formatOption, indexBranchOption, signingKeyOption, webAddress, type Formatted } from "../options.js";
import type { Terminal } from "../terminal.js";

export type PublishFlags = Omit<PublishOptions, "signingKey"> & Formatted & { readonly signingKey?: string };

export function publishCommand(program: Command, terminal: Terminal): void {
  program
    .command("publish")
    .description("append what is pending to index/ as one revision")
    .option("--dry-run", "show the plan and write nothing")
    .option("--push", "also commit index/ and push it to origin, with any commits of yours that origin lacks")
    .option("--branch <name>", "with --push, the branch to publish from (default: the current one)")
    .addOption(indexBranchOption())
    .addOption(signingKeyOption())
    .option("--strict", "treat warnings as errors")
    .addOption(
      new Option(
        "--on-error <what>",
        "whether a package's error stops all releases or holds back its own (default: the configuration's)",
      ).choices(["stop", "hold"]),
    )
    .option("--site-dir <dir>", "then build the website there, unless the index or the configuration is broken")
    .option("--url <URL>", "with --site-dir, where the site will be served", webAddress)
    .addOption(formatOption())
    .action(async (flags: PublishFlags & { readonly siteDir?: string; readonly url?: string }) => {
      const { publishRegistry } = await import("../../operations/publish.js");
      const { site } = await publishRegistry(terminal, {
        ...flags,
        signingKey: signingKey(terminal, flags.signingKey),
        site: flags.siteDir === undefined ? undefined : { out: flags.siteDir, url: flags.url },
        onPublished: (publication) => printPublication(terminal, publication, flags),
      });
      if (site !== undefined) terminal.note(`Built the site in ${site.out}.`);
    });
}

export function printPublication(terminal: Terminal, publication: Publication, flags: PublishFlags): void {
  const { format, dryRun = false } = flags;
  const text =
    format === "json" ? publicationJson(publication, dryRun) : publicationText(publication, dryRun, terminal.paint);
  terminal.print(text);
  terminal.failed = publication.report.status === "fail";
}

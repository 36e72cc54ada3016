import { Option, type Command } from "commander";
import type { Publication } from "../../model/report.js";
import { publicationJson } from "../../report/json.js";
import { publicationText } from "../../report/text.js";
import { signingKey } from "../keys.js";
import { formatOption, INDEX_BRANCH, SIGNING_KEY, webAddress } from "../options.js";
import type { Terminal } from "../terminal.js";

export function publishCommand(program: Command, terminal: Terminal): void {
  program
    .command("publish")
    .description("append what is pending to index/ as one revision")
    .option("--dry-run", "show the plan and write nothing")
    .option("--push", "also commit index/ and push it to origin, with any commits of yours that origin lacks")
    .option("--branch <name>", "with --push, the branch to publish from (default: the current one)")
    .addOption(INDEX_BRANCH)
    .addOption(SIGNING_KEY)
    .option("--strict", "treat warnings as errors")
    .addOption(
      new Option(
        "--on-error <what>",
        "whether a package's error stops all releases or holds back its own (default: the configuration's)",
      ).choices(["stop", "hold"] as const),
    )
    .option("--site-dir <dir>", "then build the website there, unless the index or the configuration is broken")
    .option("--url <URL>", "with --site-dir, where the site will be served", webAddress)
    .addOption(formatOption())
    .action(async (flags) => {
      const { format, dryRun = false } = flags;
      const { publishRegistry } = await import("../../operations/publish.js");
      const { site } = await publishRegistry(terminal, {
        dryRun,
        strict: flags.strict ?? false,
        onError: flags.onError,
        push: flags.push ?? false,
        branch: flags.branch,
        indexBranch: flags.indexBranch,
        before: undefined,
        author: undefined,
        signingKey: signingKey(terminal, flags.signingKey),
        site: flags.siteDir === undefined ? undefined : { out: flags.siteDir, url: flags.url, guessed: undefined },
        onPublished: (publication) => printPublication(terminal, publication, { format, dryRun }),
      });
      if (site !== undefined) terminal.note(`Built the site in ${site.out}.`);
    });
}

export function printPublication(
  terminal: Terminal,
  publication: Publication,
  { format, dryRun }: { readonly format: "text" | "json"; readonly dryRun: boolean },
): void {
  const text =
    format === "json" ? publicationJson(publication, dryRun) : publicationText(publication, dryRun, terminal.paint);
  terminal.print(text);
  terminal.failed = publication.report.status === "fail";
}

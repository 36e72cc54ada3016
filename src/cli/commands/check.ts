import { extname, resolve } from "node:path";
import type { Command } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { writeContent } from "../../files/write-file.js";
import { own } from "../../model/json-schema.js";
import type { Report } from "../../model/report.js";
import { reportJson } from "../../report/json.js";
import { reportJunit } from "../../report/junit.js";
import { reportMarkdown } from "../../report/markdown.js";
import { reportSarif } from "../../report/sarif.js";
import { reportText } from "../../report/text.js";
import { signingKey } from "../keys.js";
import { formatOption, INDEX_BRANCH } from "../options.js";
import type { Terminal } from "../terminal.js";

type Format = "text" | "json" | "markdown" | "sarif" | "junit";

const BY_EXTENSION = { ".json": "json", ".md": "markdown", ".sarif": "sarif", ".xml": "junit" } as const;

export function checkCommand(program: Command, terminal: Terminal): void {
  program
    .command("check")
    .description("check the staging area, and show what would be published")
    .argument("[path...]", "check only these files or folders")
    .option("--base <ref>", "check what changed since this commit, against its index and configuration")
    .addOption(INDEX_BRANCH)
    .option("--compile", "also have Python and F# check unpublished scripts, without running them")
    .option(
      "--trial",
      "also run unpublished scripts on an ARC, and released ones on staged ARCs, which executes their code",
    )
    .option("--strict", "fail on warnings too")
    .option("--fix", "first make the mechanical repairs in unpublished files")
    .addOption(formatOption("markdown", "sarif", "junit"))
    .option("--output <file>", "write that format to a file, and show the text")
    .action(async (paths, flags) => {
      const { output } = flags;
      const { checkRegistry } = await import("../../operations/check.js");
      const format = flags.format === "text" ? (own(BY_EXTENSION, extname(output ?? "")) ?? "text") : flags.format;
      const { report } = await checkRegistry(terminal, {
        base: flags.base,
        proposal: undefined,
        indexBranch: flags.indexBranch,
        paths,
        files: undefined,
        fromRevisions: false,
        strict: flags.strict ?? false,
        fix: flags.fix ?? false,
        compile: flags.compile ?? false,
        trial: flags.trial ?? false,
        signingKey: signingKey(terminal, undefined),
        compare: format === "markdown",
      });
      if (output !== undefined) {
        await writeContent(resolve(terminal.cwd, output), Buffer.from(await render(report, format, terminal)));
      }
      const showsText = output !== undefined || format === "text";
      terminal.print(showsText ? reportText(report, terminal.paint) : await render(report, format, terminal));
      terminal.failed = report.status === "fail";
    });
}

async function render(report: Report, format: Format, terminal: Terminal): Promise<string> {
  if (format === "text") return reportText(report);
  if (format === "json") return reportJson(report);
  if (format === "markdown") return reportMarkdown(report);
  if (format === "junit") return reportJunit(report);
  const { listRules } = await import("../../operations/rules.js");
  const { rootInRepository } = await import("../../operations/shared/repository.js");
  const tool = { version: manifest.version, home: `https://github.com/${manifest.repository}`, rules: listRules() };
  return reportSarif(report, tool, await rootInRepository(terminal));
}

import type { Command } from "commander";
import { noRegistryWarning } from "../../operations/shared/context.js";
import { findingsText, reportText } from "../../report/text.js";
import { encodingName } from "../options.js";
import type { Terminal } from "../terminal.js";

export function addCommand(program: Command, terminal: Terminal): void {
  program
    .command("add")
    .description("bring a data package into the staging area, unpublished")
    .argument("<folder or archive>", "a folder, zip or tar.gz")
    .option("--name <name>", "its name (default: from its manifest, or the folder)")
    .option("--version <version>", "its version (default: from its manifest, or 1.0.0)")
    .option("--remote-base <URL>", "list files over 50 MB as kept below this address, and do not copy them")
    .option("--kind <kind>", "its kind (default: detected)")
    .option(
      "--name-encoding <encoding>",
      "the encoding of file names in an old zip, such as shift_jis or cp437",
      encodingName,
    )
    .action(async (source, { name, version, kind, nameEncoding, remoteBase }) => {
      const { addPackage } = await import("../../operations/add.js");
      const warning = noRegistryWarning(terminal.root);
      const result = await addPackage(terminal, { source, name, version, kind, nameEncoding, remoteBase });
      if ("refusals" in result) {
        terminal.print(`${findingsText(result.refusals, terminal.paint)}Nothing was added.\n`);
        terminal.failed = true;
        return;
      }
      // The next steps say that it is not published yet.
      const report = { ...result.report, previews: [] };
      terminal.print(`Added ${result.path}\n${reportText(report, terminal.paint)}`);
      terminal.note(nextSteps(result.report.status === "fail", result.needsDescribing));
      if (warning !== undefined) terminal.warn(warning);
    });
}

function nextSteps(hasFailed: boolean, needsDescribing: boolean): string {
  const mend = hasFailed ? "Mend that there. " : "";
  return needsDescribing
    ? `${mend}Fill in the summary, licence and authors in its package.yml, then set \`Publish: true\` there.`
    : `${mend}Set \`Publish: true\` in its package.yml when it is ready.`;
}

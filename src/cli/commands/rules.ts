import type { Command } from "commander";
import { rulesJson, rulesMarkdown, rulesText } from "../../report/rules.js";
import { formatOption } from "../options.js";
import type { Terminal } from "../terminal.js";

const FORMATS = { text: rulesText, json: rulesJson, markdown: rulesMarkdown };

export function rulesCommand(program: Command, terminal: Terminal): void {
  program
    .command("rules")
    .description("explain the rules that findings name")
    .argument("[id]", "one rule (default: all)")
    .addOption(formatOption("markdown"))
    .action(async (id, { format }) => {
      const { listRules } = await import("../../operations/rules.js");
      terminal.print(FORMATS[format](listRules(id)));
    });
}

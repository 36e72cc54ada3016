import type { Command } from "commander";
import type { NewKey } from "../../operations/keygen.js";
import { json } from "../../report/json.js";
import { formatOption } from "../options.js";
import type { Terminal } from "../terminal.js";

export function keygenCommand(program: Command, terminal: Terminal): void {
  program
    .command("keygen")
    .description("make a key for signing revisions")
    .option("--out <file>", "where to save the private half (default: in ~/.config/accession)")
    .addOption(formatOption())
    .action(async ({ out, format }) => {
      const { createKey } = await import("../../operations/keygen.js");
      const key = await createKey(terminal, { out });
      terminal.print(format === "json" ? json(key) : instructions(key));
    });
}

function instructions({ publicKey, privateFile, publicFile }: NewKey): string {
  return `The private half is in ${privateFile}
  Never commit it. On GitHub, under Settings > Secrets and variables > Actions,
  save its content as the secret ACCESSION_SIGNING_KEY, and keep a copy somewhere safe.

The public half is in ${publicFile}
  Give that file to users, for --key. Add this to accession.yml:

keys:
  - ${JSON.stringify(publicKey)}
`;
}

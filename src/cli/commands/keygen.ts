import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { createFile } from "../../files/create.js";
import { UsageError } from "../../model/errors.js";
import { json } from "../../report/json.js";
import { generateKey } from "../../store/signature.js";
import type { Formatted } from "../command.js";
import { isRegistry, type Terminal } from "../terminal.js";

export async function keygenCommand(
  terminal: Terminal,
  options: Formatted & { readonly out?: string },
): Promise<number> {
  const { id, publicKey, privateKey } = await generateKey();
  const home = join(terminal.env.XDG_CONFIG_HOME ?? join(homedir(), ".config"), "accession");
  const privateFile =
    options.out === undefined ? join(home, `signing-key-${id.slice(0, 8)}.json`) : terminal.path(options.out);
  const publicFile = `${privateFile.replace(/\.json$/, "")}.pub.json`;
  const holder =
    repositoryAround(privateFile) ??
    (isRegistry(terminal.root) && isInside(privateFile, terminal.root) ? terminal.root : undefined);
  if (holder !== undefined) {
    throw new UsageError(
      `${privateFile} is inside the repository ${holder}, where a private key would soon be committed.`,
      "Give `--out` a path outside any repository.",
    );
  }
  if (existsSync(publicFile) || !createFile(privateFile, `${JSON.stringify(privateKey)}\n`, 0o600)) {
    throw new UsageError(
      `There is already a key at ${privateFile}, and a key is never overwritten.`,
      "Give `--out` another name.",
    );
  }
  createFile(publicFile, json(publicKey));
  const instructions = `The private half is in ${privateFile}
  Never commit it. On GitHub, under Settings > Secrets and variables > Actions,
  save its content as the secret ACCESSION_SIGNING_KEY, and keep a copy somewhere safe.

The public half is in ${publicFile}
  Give that file to users, for --key. Add this to accession.yml:

keys:
  - ${JSON.stringify(publicKey)}
`;
  terminal.print(options.format === "json" ? json({ id, publicKey, privateFile, publicFile }) : instructions);
  return 0;
}

function repositoryAround(path: string): string | undefined {
  const folder = dirname(path);
  return folder === path ? undefined : existsSync(join(folder, ".git")) ? folder : repositoryAround(folder);
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

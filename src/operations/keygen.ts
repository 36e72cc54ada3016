import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { createFile } from "../files/write-file.js";
import { UsageError } from "../model/errors.js";
import { generateKey } from "../store/signature.js";
import { isRegistry, type Context } from "./shared/context.js";

export interface NewKey {
  readonly id: string;
  readonly publicKey: object;
  readonly privateFile: string;
  readonly publicFile: string;
}

/** Makes a signing key, and saves its private half as `out`, outside any repository. */
export async function createKey(context: Context, { out }: { readonly out: string | undefined }): Promise<NewKey> {
  const { id, publicKey, privateKey } = await generateKey();
  const home = join(context.env.XDG_CONFIG_HOME ?? join(homedir(), ".config"), "accession");
  const privateFile = resolve(context.cwd, out ?? join(home, `signing-key-${id.slice(0, 8)}.json`));
  const publicFile = `${privateFile.replace(/\.json$/, "")}.pub.json`;

  const repository = enclosingRepository(privateFile) ?? enclosingRegistry(privateFile, context.root);
  if (repository !== undefined) {
    throw new UsageError(
      `${privateFile} is inside the repository ${repository}, where a private key would soon be committed.`,
      "Give `--out` a path outside any repository.",
    );
  }
  if (existsSync(publicFile) || !createFile(privateFile, `${JSON.stringify(privateKey)}\n`, 0o600)) {
    throw new UsageError(
      `There is already a key at ${privateFile}, and a key is never overwritten.`,
      "Give `--out` another name.",
    );
  }
  createFile(publicFile, `${JSON.stringify(publicKey, null, 2)}\n`);
  return { id, publicKey, privateFile, publicFile };
}

function enclosingRepository(path: string): string | undefined {
  const folder = dirname(path);
  if (folder === path) return undefined;
  return existsSync(join(folder, ".git")) ? folder : enclosingRepository(folder);
}

function enclosingRegistry(path: string, root: string): string | undefined {
  const fromRoot = relative(root, path);
  const isInside = fromRoot.split(sep)[0] !== ".." && !isAbsolute(fromRoot);
  return isInside && isRegistry(root) ? root : undefined;
}

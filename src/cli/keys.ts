import { decodeText } from "../document/encoding.js";
import { UsageError } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import type { SigningKey } from "../publish/signing.js";
import type { Terminal } from "./terminal.js";

/** PowerShell's `>` saves a key as UTF-16. No part of the file may reach a message. */
function keyText(terminal: Terminal, file: string): string {
  try {
    return decodeText(file, terminal.readFile(file));
  } catch (error) {
    if (error instanceof Refusal)
      throw new UsageError(`${file} is not a text file.`, "Give a key file that `accession keygen` wrote.");
    throw error;
  }
}

export function signingKey(terminal: Terminal, file: string | undefined): SigningKey | undefined {
  if (file !== undefined && /[{\n]|-----/.test(file)) {
    throw new UsageError(
      "--signing-key takes a file's path, not the key itself.",
      "Put the key in the variable ACCESSION_SIGNING_KEY, or in a file.",
    );
  }
  if (file !== undefined) return { text: keyText(terminal, file), origin: file };
  const text = terminal.env.ACCESSION_SIGNING_KEY;
  return text ? { text, origin: "ACCESSION_SIGNING_KEY" } : undefined;
}

/** The ids of the public keys in these files. */
export async function trustedKeys(terminal: Terminal, files: readonly string[] = []): Promise<string[]> {
  if (files.length === 0) return [];
  const { readTrustedKeys } = await import("../store/signature.js");
  return (await Promise.all(files.map((file) => readTrustedKeys(keyText(terminal, file), file)))).flat();
}

/** The text of these files, once each is known to hold a key. */
export async function publicKeys(terminal: Terminal, files: readonly string[] = []): Promise<string[]> {
  await trustedKeys(terminal, files);
  return files.map((file) => keyText(terminal, file));
}

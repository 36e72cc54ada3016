import { decodeText } from "../document/encoding.js";
import { readGivenFile } from "../files/given-file.js";
import type { KeyText } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { Refusal } from "../model/finding.js";
import type { Terminal } from "./terminal.js";

/** PowerShell's `>` saves a key as UTF-16. No part of the file may reach a message. */
function readKey({ cwd }: Terminal, file: string): KeyText {
  try {
    return { text: decodeText(file, readGivenFile(cwd, file)), origin: file };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new UsageError(`${file} is not a text file.`, "Give a key file that `accession keygen` wrote.");
  }
}

export function signingKey(terminal: Terminal, file: string | undefined): KeyText | undefined {
  if (file === undefined) {
    const text = process.env.ACCESSION_SIGNING_KEY;
    return text ? { text, origin: "ACCESSION_SIGNING_KEY" } : undefined;
  }
  if (!/[{\n]|-----/.test(file)) return readKey(terminal, file);
  throw new UsageError(
    "--signing-key takes a file's path, not the key itself.",
    "Put the key in the variable ACCESSION_SIGNING_KEY, or in a file.",
  );
}

export function publicKeys(terminal: Terminal, files: readonly string[] = []): KeyText[] {
  return files.map((file) => readKey(terminal, file));
}

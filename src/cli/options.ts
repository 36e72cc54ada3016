/** Flags that several commands have, and the readers of their values. */
import { InvalidArgumentError, Option, type Command } from "commander";

export interface Formatted {
  readonly format: "text" | "json";
}

export function formatOption(...further: string[]): Option {
  return new Option("--format <format>", "how to print the result")
    .choices(["text", "json", ...further])
    .default("text");
}

export function indexBranchOption(): Option {
  return new Option("--index-branch <name>", "the branch that holds index/, if it has one of its own");
}

export function signingKeyOption(): Option {
  return new Option("--signing-key <file>", "the private key (default: the content of ACCESSION_SIGNING_KEY)");
}

export interface RegistryFlags extends Formatted {
  readonly registry?: string;
}

export function registryOption(): Option {
  const description = "the registry (default: ACCESSION_REGISTRY, this folder if it is one, or the lockfile's)";
  return new Option("--registry <URL or folder>", description);
}

export function withRegistryOptions(command: Command): Command {
  return command.addOption(registryOption()).addOption(formatOption());
}

export interface ResolvingFlags extends RegistryFlags {
  readonly preview?: boolean;
  readonly at?: number;
  readonly key?: string[];
}

export function withResolvingOptions(command: Command): Command {
  return withRegistryOptions(command)
    .addOption(previewOption())
    .option("--at <revision>", "resolve as the registry stood at this revision", wholeNumber(1, 999_999_999))
    .addOption(keyOption());
}

export function previewOption(): Option {
  return new Option("--preview", "also consider scripts that are only staged");
}

export function keyOption(): Option {
  const description = "a public key that must have signed; repeat it to trust several";
  return new Option("--key <file>", description).argParser(repeatable);
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

export function webAddress(text: string): string {
  if (/^https?:\/\/[^\s?#]+$/.test(text) && URL.canParse(text)) return text;
  throw new InvalidArgumentError("Expected an address such as https://example.org/registry.");
}

export function repeatable(value: string, earlier: string[] | undefined): string[] {
  return [...(earlier ?? []), value];
}

export function encodingName(text: string): string {
  try {
    return text === "cp437" ? text : new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError("Expected an encoding such as shift_jis, gbk, windows-1252 or cp437.");
  }
}

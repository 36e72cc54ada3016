import { InvalidArgumentError, Option, type Command } from "commander";
import type { Terminal } from "./terminal.js";

/** Carries a command out and returns its exit status. */
export type Handler<Options> = (terminal: Terminal, options: Options, args: string[]) => Promise<number>;

/** Gives a command its handler. The handler's module loads only if that command runs. */
export type Bind = <Options>(command: Command, load: () => Promise<Handler<Options>>) => void;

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

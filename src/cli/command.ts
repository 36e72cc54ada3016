import { Option, type Command } from "commander";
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

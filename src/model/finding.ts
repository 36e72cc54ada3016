import { compareText } from "../text/wording.js";
import { RULES, type Level, type RuleId } from "./rules.js";

export interface Place {
  /** Relative to the registry's root, with `/`. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  /** The text of that line, to show under the message. */
  readonly excerpt?: string;
}

/** Replaces a range of a file's text. Offsets count each line end as one character. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export interface Finding extends Place {
  readonly rule: RuleId;
  readonly level: Level;
  readonly message: string;
  /** What to type or do. */
  readonly hint: string;
  /** The field at fault, such as `Authors[0].Email`, so that one mistake is reported once. */
  readonly field?: string;
  /** A mechanical repair. */
  readonly edits?: readonly Edit[];
}

export function finding(rule: RuleId, place: Place, message: string, hint: string, level?: Level): Finding {
  return { rule, level: level ?? RULES[rule].level, ...place, message, hint };
}

/** Thrown where reading one file cannot go on; `unlessRefused` turns it back into data. */
export class Refusal extends Error {
  readonly finding: Finding;

  constructor(rule: RuleId, place: Place, message: string, hint: string) {
    super(message);
    this.finding = finding(rule, place, message, hint);
  }
}

/** Runs `read`. If it refuses its input, adds that to `findings` and returns nothing. */
export async function unlessRefused<T>(findings: Finding[], read: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    findings.push(error.finding);
    return undefined;
  }
}

export const SEVERITY: Readonly<Record<Level, number>> = { notice: 1, warning: 2, error: 3 };

export function isError({ level }: Finding): boolean {
  return level === "error";
}

export function hasErrors(findings: readonly Finding[]): boolean {
  return findings.some(isError);
}

export function byPlace(a: Place, b: Place): number {
  return compareText(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

export function bySeverity(a: Finding, b: Finding): number {
  return SEVERITY[b.level] - SEVERITY[a.level];
}

export function describePlace({ file, line, column }: Place): string {
  return [file, line, column].filter((part) => part !== undefined).join(":");
}

/** Confines a bug of ours to the package that meets it. */
import { withoutSecrets } from "../text/secrets.js";
import { shorten } from "../text/wording.js";
import { asAccessionError } from "./errors.js";
import { finding, type Finding } from "./finding.js";
import type { Level } from "./rule.js";

/** What to report, on one line. A failure of the disk, git or the network is no bug, and is thrown on. */
export function bugText(error: unknown): string {
  if (asAccessionError(error) !== undefined) throw error;
  const stack = typeof error === "object" && error !== null && "stack" in error ? String(error.stack) : "";
  // Only the file's name, since its folder says more about the machine than about the bug.
  const frame = /^ +at .*?([\w.-]{1,100}:\d+:\d+)\)?$/m.exec(stack.slice(0, 10_000))?.[1];
  const text = shorten(withoutSecrets(String(error)).replace(/\s+/g, " "), 200);
  return frame === undefined ? text : `${text} (at ${frame})`;
}

interface Work {
  /** The package's path. */
  readonly file: string;
  /** Such as "checking". */
  readonly doing: string;
  readonly level?: Level;
}

/** Runs `step`. If it meets a bug, adds that to `findings` and returns nothing. */
export async function unlessBug<T>(
  findings: Finding[],
  { file, doing, level }: Work,
  step: () => T | Promise<T>,
): Promise<T | undefined> {
  try {
    return await step();
  } catch (error) {
    const message = `accession met a bug while ${doing} this package: ${bugText(error)}`;
    const hint = "The fault is not yours. Please report it to accession's maintainers, with this message.";
    findings.push(finding("bug", { file }, message, hint, level));
    return undefined;
  }
}

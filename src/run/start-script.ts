/** What starting a script takes and gives, in either language. */
import type { Environment } from "../model/environment.js";
import type { ProcessResult } from "../runtime/subprocess.js";
import type { Unresolved } from "../runtime/toolchain.js";

export interface ScriptFile {
  /** An absolute path in a scratch folder. */
  readonly file: string;
  /** How messages name it. */
  readonly label: string;
  readonly dependencies: readonly string[];
  readonly requiresPython: string | undefined;
  /** Python's dependencies are resolved as they stood at this time. */
  readonly asOf: string | undefined;
}

export interface StartOptions {
  readonly args: readonly string[];
  /** The script's working folder. Nothing in it chooses or configures the toolchain. */
  readonly arc: string;
  readonly env: Environment;
  readonly timeoutMs: number;
  readonly onOutput: (text: string) => void;
}

/** How the script ended, or why it never started. */
export type Exit = Pick<ProcessResult, "status"> | Unresolved;

/** What running a validation package gives. */
import type { Finding } from "./finding.js";
import type { ValidationSummary } from "./generated/validation-summary.js";

export interface TestCase {
  readonly name: string;
  readonly outcome: "passed" | "failed" | "errored" | "skipped";
  readonly message: string;
}

export interface Results {
  readonly summary: ValidationSummary | undefined;
  readonly cases: readonly TestCase[];
  /** Where the contract is broken. Paths are relative to the output folder. */
  readonly findings: readonly Finding[];
}

export interface Run extends Results {
  readonly name: string;
  readonly version: string;
  /** Where its result files belong. */
  readonly folder: string;
  /** Whether it kept the contract and had no critical failure. */
  readonly passed: boolean;
}

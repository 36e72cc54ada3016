// Generated from schemas/validation-summary.schema.json by `npm run generate`.
import type { Validator } from "../json-schema.js";

/**
 * validation_summary.json, which a validation package writes when it has run.
 */
export interface ValidationSummary {
  /**
   * The cases that an ARC must pass.
   */
  Critical: {
    /**
     * Whether any case failed or errored.
     */
    HasFailures: boolean;
    /**
     * All cases.
     */
    Total: number;
    /**
     * Cases that passed.
     */
    Passed: number;
    /**
     * Cases that failed.
     */
    Failed: number;
    /**
     * Cases that could not be decided.
     */
    Errored: number;
  };
  /**
   * The cases that it should pass.
   */
  NonCritical: {
    /**
     * Whether any case failed or errored.
     */
    HasFailures: boolean;
    /**
     * All cases.
     */
    Total: number;
    /**
     * Cases that passed.
     */
    Passed: number;
    /**
     * Cases that failed.
     */
    Failed: number;
    /**
     * Cases that could not be decided.
     */
    Errored: number;
  };
  /**
   * The package that ran.
   */
  ValidationPackage: {
    /**
     * Its name.
     */
    Name: string;
    /**
     * Its full version.
     */
    Version: string;
    /**
     * Its summary.
     */
    Summary: string;
    /**
     * Its description.
     */
    Description: string;
    /**
     * Where a pipeline sends these results.
     */
    CQCHookEndpoint?: string | null;
  };
  /**
   * Anything else that the package reports.
   */
  Payload?: unknown;
}

export const validateValidationSummary: Validator<ValidationSummary>;

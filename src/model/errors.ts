import type { Finding } from "./finding.js";

/** A failure that a user can cause and mend. Anything else that is thrown is a bug. */
export abstract class AccessionError extends Error {
  abstract readonly exitStatus: 1 | 2 | 3;

  constructor(
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

/** Bytes or history are not what the index says they are. */
export class IntegrityError extends AccessionError {
  override readonly name = "IntegrityError";
  readonly exitStatus = 1;
}

export class UsageError extends AccessionError {
  override readonly name: string = "UsageError";
  readonly exitStatus = 2;
}

/** A file that configures the run is invalid, as opposed to a package that is being checked. */
export class ConfigurationError extends UsageError {
  override readonly name = "ConfigurationError";

  constructor(readonly findings: readonly Finding[]) {
    super(`${findings[0]?.file ?? "The configuration"} cannot be used.`, "Mend it as described above and run again.");
  }
}

/** git, the network or the disk failed. */
export class OutsideError extends AccessionError {
  override readonly name: string = "OutsideError";
  readonly exitStatus = 3;
}

/** The `code` of one of Node's system errors, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "code" in error && typeof error.code === "string"
    ? error.code
    : undefined;
}

export function errorMessage(error: unknown): string {
  return typeof error === "object" && error !== null && "message" in error ? String(error.message) : String(error);
}

export function describeBug(error: unknown): string {
  return `accession met a bug. Please report it with this text:\n${error instanceof Error ? (error.stack ?? "") : String(error)}`;
}

/** Turns a failed system call into an error with a hint. Returns nothing for a bug. */
export function asAccessionError(error: unknown): AccessionError | undefined {
  if (error instanceof AccessionError) return error;
  if (!(error instanceof Error) || !("syscall" in error)) return undefined;
  const full = ["ENOSPC", "EDQUOT", "EFBIG"].includes(errorCode(error) ?? "");
  return new OutsideError(
    `The system refused an operation: ${error.message}`,
    full
      ? "Free some disk space and run again."
      : "Check that the path exists and that you may use it, then run again.",
  );
}

import type { KeyText } from "../../model/environment.js";
import { UsageError } from "../../model/errors.js";
import type { Context } from "./context.js";
import { findRepository } from "./repository.js";

/** A script runs as this user, so it can read this process's environment and files even if its own environment is clean. */
export async function refuseScriptsNearSecrets(context: Context, signingKey: KeyText | undefined): Promise<void> {
  if (signingKey !== undefined) {
    throw new UsageError(
      `${signingKey.origin} holds a signing key, which a script could read.`,
      "Run scripts without the key, in a job that has no secrets.",
    );
  }
  const repository = context.runner && (await findRepository(context));
  if (repository !== undefined && (await repository.hasStoredCredentials())) {
    throw new UsageError(
      "The checkout has left its credentials on disk, where a script could read them.",
      "Give the actions/checkout step of this job `persist-credentials: false`.",
    );
  }
}

import type { Repository } from "./repository.js";

/** Where actions/checkout keeps a token, and how it names an SSH key. */
const CREDENTIAL_SETTINGS = "^(http\\..*extraheader|core\\.sshcommand)$";

/** Whether the repository's own configuration, or a file that it includes, lets git sign in. */
export async function hasStoredCredentials({ git }: Repository): Promise<boolean> {
  const { ok } = await git.attempt([
    "config",
    "--local",
    "--includes",
    "--name-only",
    "--get-regexp",
    CREDENTIAL_SETTINGS,
  ]);
  return ok;
}

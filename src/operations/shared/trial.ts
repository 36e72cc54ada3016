/** The only step that runs the code of an unpublished script, which may be a stranger's. */
import type { Snapshot } from "../../check/snapshot.js";
import type { Verdict } from "../../check/verdict.js";
import type { KeyText } from "../../model/environment.js";
import { trialArcs } from "../../run/trial/arcs.js";
import { tryScript } from "../../run/trial/trial.js";
import { CONFIGURATION_FILE } from "../../config/settings.js";
import { hasStoredCredentials } from "../../git/stored-credentials.js";
import { UsageError } from "../../model/errors.js";
import type { Finding } from "../../model/finding.js";
import { releaseId, SCRIPT_KIND } from "../../model/release.js";
import type { Trial } from "../../model/run.js";
import type { Context } from "./context.js";
import { findRepository } from "./repository.js";

const DEFAULT_TIMEOUT_SECONDS = 300;

/** A script has this process's rights. It can read this process's environment and files, whatever its own holds. */
async function refuseNearSecrets(context: Context, signingKey: KeyText | undefined): Promise<void> {
  if (signingKey !== undefined) {
    throw new UsageError(
      `${signingKey.origin} holds a signing key, which a script on trial could read.`,
      "Run the trial without the key, in a job that has no secrets.",
    );
  }
  const repository = context.runner && (await findRepository(context));
  if (repository !== undefined && (await hasStoredCredentials(repository))) {
    throw new UsageError(
      "The checkout has left its credentials on disk, where a script on trial could read them.",
      "Give the actions/checkout step of this job `persist-credentials: false`.",
    );
  }
}

/** Tries each script that is otherwise valid on each ARC. */
export async function runTrials(
  context: Context,
  { tree, configuration }: Snapshot,
  { candidates }: Verdict,
  signingKey: KeyText | undefined,
): Promise<{ trials: Trial[]; findings: Finding[] }> {
  await refuseNearSecrets(context, signingKey);
  const trials: Trial[] = [];
  const findings: Finding[] = [];
  const { "trial-arcs": folders = [], "trial-timeout": timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } =
    configuration.settings;
  const arcs = await trialArcs(tree, folders, { file: CONFIGURATION_FILE }, findings);
  for (const candidate of candidates.filter(({ record }) => record.kind === SCRIPT_KIND)) {
    context.note(`Trying ${releaseId(candidate.record)}. This executes the script's code on this machine.`);
    for (const arc of arcs) {
      const result = await tryScript(candidate, arc, { env: context.env, timeoutSeconds });
      trials.push(result.trial);
      findings.push(...result.findings);
    }
  }
  return { trials, findings };
}

/** The only step that runs the code of an unpublished script, which may be a stranger's. */
import { CONFIGURATION_FILE } from "../../config/settings.js";
import { unlessBug } from "../../model/bugs.js";
import type { Environment } from "../../model/environment.js";
import type { Finding } from "../../model/finding.js";
import type { Settings } from "../../model/generated/settings.js";
import { releaseId, SCRIPT_KIND, type Candidate } from "../../model/release.js";
import type { Trial } from "../../model/run.js";
import type { Tree } from "../../model/tree.js";
import { trialArcs } from "./arcs.js";
import { tryScript } from "./trial.js";

const DEFAULT_TIMEOUT_SECONDS = 300;

interface TrialsOptions {
  /** Where the configured ARCs are read from. */
  readonly tree: Tree;
  readonly settings: Settings;
  readonly env: Environment;
  readonly note: (text: string) => void;
}

/** Tries each script that is otherwise valid on each ARC. */
export async function runTrials(
  candidates: readonly Candidate[],
  { tree, settings, env, note }: TrialsOptions,
): Promise<{ trials: Trial[]; findings: Finding[] }> {
  const trials: Trial[] = [];
  const findings: Finding[] = [];
  const { "trial-arcs": folders = [], "trial-timeout": timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = settings;
  const arcs = await trialArcs(tree, folders, { file: CONFIGURATION_FILE }, findings);
  for (const candidate of candidates.filter(({ record }) => record.kind === SCRIPT_KIND)) {
    note(`Trying ${releaseId(candidate.record)}. This executes the script's code on this machine.`);
    for (const arc of arcs) {
      const work = { file: candidate.path, doing: "trying" };
      const result = await unlessBug(findings, work, () => tryScript(candidate, arc, { env, timeoutSeconds }));
      if (result === undefined) break;
      trials.push(result.trial);
      findings.push(...result.findings);
    }
  }
  return { trials, findings };
}

/** The only step that runs the code of an unpublished script, which may be a stranger's. */
import { CONFIGURATION_FILE } from "../../config/settings.js";
import { unlessBug } from "../../model/bugs.js";
import type { Environment } from "../../model/environment.js";
import type { Finding } from "../../model/finding.js";
import type { Settings } from "../../model/generated/settings.js";
import { releaseId, SCRIPT_KIND, type Candidate } from "../../model/release.js";
import type { IsRemoved } from "../../model/removal.js";
import type { Trial } from "../../model/run.js";
import type { Tree } from "../../model/tree.js";
import type { Published } from "../../store/published.js";
import { trialArcs, type TrialArc } from "./arcs.js";
import { comparedWith, previousRelease, stricterPatch, type PreviousRelease } from "./previous-release.js";
import { validateStagedArcs } from "./staged-arcs.js";
import { tryScript, type TrialOptions, type TrialResult } from "./trial.js";

const DEFAULT_TIMEOUT_SECONDS = 300;

interface TrialsOptions {
  /** Where the configured ARCs are read from. */
  readonly tree: Tree;
  readonly settings: Settings;
  readonly published: Published;
  readonly isRemoved: IsRemoved;
  readonly env: Environment;
  readonly note: (text: string) => void;
}

/** Tries each script that is otherwise valid on each ARC, and then its previous release. Validates staged ARCs too. */
export async function runTrials(
  candidates: readonly Candidate[],
  { tree, settings, published, isRemoved, env, note }: TrialsOptions,
): Promise<{ trials: Trial[]; findings: Finding[] }> {
  const trials: Trial[] = [];
  const findings: Finding[] = [];
  const { "trial-arcs": folders = [], "trial-timeout": timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = settings;
  const arcs = await trialArcs(tree, folders, { file: CONFIGURATION_FILE }, findings);
  // These come first, before any code of the change has run.
  const validation = { published, isRemoved, env, timeoutSeconds, note };
  trials.push(...(await validateStagedArcs(candidates, validation, findings)));
  for (const candidate of candidates.filter(({ record }) => record.kind === SCRIPT_KIND)) {
    const previous = await previousRelease(candidate.record, published, isRemoved);
    const also = previous?.script === undefined ? "" : `, and ${previous.version} to compare`;
    note(`Trying ${releaseId(candidate.record)}${also}. This executes the script's code on this machine.`);
    for (const arc of arcs) {
      const work = { file: candidate.path, doing: "trying" };
      const result = await unlessBug(findings, work, () => tryBoth(candidate, previous, arc, { env, timeoutSeconds }));
      if (result === undefined) break;
      trials.push(result.trial);
      findings.push(...result.findings);
    }
  }
  return { trials, findings };
}

async function tryBoth(
  candidate: Candidate,
  previous: PreviousRelease | undefined,
  arc: TrialArc,
  options: TrialOptions,
): Promise<TrialResult> {
  const after = await tryScript(candidate, arc, options);
  if (previous === undefined || after.cases === undefined) return after;
  const { version, script } = previous;
  const findings = [...after.findings];
  const work = { file: candidate.path, doing: "comparing", level: "notice" } as const;
  const before = script && (await unlessBug(findings, work, () => tryScript(script, arc, options)));
  const trial = { ...after.trial, previous: comparedWith(version, before, after) };
  return { trial, findings: [...findings, ...stricterPatch(candidate.path, trial)] };
}

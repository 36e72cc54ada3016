/** What a change would do to the packages that it does not touch. */
import type { Configuration } from "../config/configuration.js";
import { CONFIGURATION_FILE } from "../config/settings.js";
import { finding, isError, type Finding } from "../model/finding.js";
import { EVERYTHING } from "../staging/scan.js";
import { count } from "../text/wording.js";
import type { Snapshot } from "./snapshot.js";
import { judgeStagingArea } from "./staging-area.js";
import type { Verdict } from "./verdict.js";

export async function checkAfterMerge(snapshot: Snapshot, verdict: Verdict): Promise<Finding[]> {
  const { proposal, configuration } = snapshot;
  if (proposal === undefined) return [];
  if (rulesOf(proposal.configuration) !== rulesOf(configuration)) {
    const errors = await errorsOnceMerged(snapshot, proposal.configuration, verdict);
    return warnOfNewRules(errors, proposal.configuration);
  }
  // A change can break an untouched package only where a script may take its name from its frontmatter.
  const allowsClaims = (configuration.settings.rules?.["name-mismatch"] ?? "error") !== "error";
  const [changed] = verdict.unpublished;
  if (!allowsClaims || changed === undefined) return [];

  const errors = await errorsOnceMerged(snapshot, configuration, verdict);
  if (errors.length === 0) return [];
  const before = await errorsInAll({ ...snapshot, tree: proposal.base }, configuration);
  const caused = errors.filter(({ file }) => !before.some((earlier) => earlier.file === file));
  return caused.map(({ rule, level, file, message, contestedName }) => ({
    rule,
    level,
    file: (verdict.unpublished.find(({ name }) => name.toLowerCase() === contestedName?.toLowerCase()) ?? changed).path,
    message: `Once this is merged, ${file} would fail: ${message}`,
    hint: "Choose another name, or have that package's `Name` changed first.",
  }));
}

/** The errors in the whole staging area that the change's own check has not found. */
async function errorsOnceMerged(
  snapshot: Snapshot,
  configuration: Configuration,
  verdict: Verdict,
): Promise<Finding[]> {
  const known = new Set(verdict.findings.filter(isError).map(({ file }) => file));
  return (await errorsInAll(snapshot, configuration)).filter(({ file }) => !known.has(file));
}

async function errorsInAll({ tree, staging, published }: Snapshot, configuration: Configuration): Promise<Finding[]> {
  const { findings } = await judgeStagingArea({ tree, staging, published, configuration, scope: EVERYTHING });
  return findings.filter(isError);
}

/** Tightening the rules is the maintainers' decision, so they are told and not refused. */
function warnOfNewRules([first, ...others]: readonly Finding[], { settings }: Configuration): Finding[] {
  if (first === undefined) return [];
  const more = others.length === 0 ? "" : `, and ${count(others.length, "other error")}`;
  const effect = settings["on-error"] === "hold" ? "fail every run that publishes" : "stop all publishing";
  const message = `Once merged, these rules would ${effect}, because of ${first.file} (${first.message})${more}.`;
  const hint = "Mend those packages in this change too. `accession check` lists them.";
  return [finding("configuration", { file: CONFIGURATION_FILE }, message, hint, "warning")];
}

function rulesOf({ settings, policies }: Configuration): string {
  const schemas = policies.map(({ schema, when, level }) => [schema.schema, when?.schema, level]);
  return JSON.stringify([settings.rules, schemas]);
}

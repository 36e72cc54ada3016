import type { Configuration } from "../config/configuration.js";
import { CONFIGURATION_FILE } from "../config/settings.js";
import { finding, isError, type Finding } from "../model/finding.js";
import { EVERYTHING } from "../staging/scope.js";
import { count } from "../text/wording.js";
import type { Snapshot } from "./snapshot.js";
import { judgeStagingArea } from "./staging-area.js";
import type { Verdict } from "./verdict.js";

/** For a change that brings other rules: warns of what those would refuse once it is merged. */
export async function checkAfterMerge(snapshot: Snapshot, verdict: Verdict): Promise<Finding[]> {
  const { proposal, configuration } = snapshot;
  if (proposal === undefined || rulesOf(proposal.configuration) === rulesOf(configuration)) return [];

  const merged = { ...snapshot, configuration: proposal.configuration, scope: EVERYTHING, findings: [] };
  const { findings } = await judgeStagingArea(merged);
  const known = new Set(verdict.findings.filter(isError).map(({ file }) => file));
  const [first, ...others] = findings.filter((fault) => isError(fault) && !known.has(fault.file));
  if (first === undefined) return [];

  const more = others.length === 0 ? "" : `, and ${count(others.length, "other error")}`;
  const message = `Once merged, these rules would stop all publishing, because of ${first.file} (${first.message})${more}.`;
  const hint = "Mend those packages in this change too. `accession check` lists them.";
  return [finding("configuration", { file: CONFIGURATION_FILE }, message, hint, "warning")];
}

function rulesOf({ settings, policies }: Configuration): string {
  const schemas = policies.map(({ schema, when, level }) => [schema.schema, when?.schema, level]);
  return JSON.stringify([settings.rules, schemas]);
}

import type { Configuration } from "../config/configuration.js";
import { CONFIGURATION_FILE } from "../config/settings.js";
import { finding, isError } from "../model/finding.js";
import type { Progress } from "../model/progress.js";
import { count } from "../text/wording.js";
import { check, type Snapshot, type Verdict } from "./check.js";

const rulesOf = ({ settings, policies }: Configuration): string =>
  JSON.stringify([settings.rules, policies.map(({ schema, when, level }) => [schema.schema, when?.schema, level])]);

/**
 * Checks a snapshot. If it is a change that brings other rules, also warns of what those would refuse once it is
 * merged, because one error anywhere in the staging area stops all publishing.
 */
export async function checkWithOutlook(snapshot: Snapshot, progress?: Progress): Promise<Verdict> {
  const verdict = await check(snapshot, progress);
  const { proposal, configuration } = snapshot;
  if (proposal === undefined || rulesOf(proposal.configuration) === rulesOf(configuration)) return verdict;
  const merged = await check({ ...snapshot, configuration: proposal.configuration, scope: () => true, findings: [] });
  const known = new Set(verdict.findings.filter(isError).map(({ file }) => file));
  const [first, ...others] = merged.findings.filter((fault) => isError(fault) && !known.has(fault.file));
  if (first === undefined) return verdict;
  const more = others.length === 0 ? "" : `, and ${count(others.length, "other error")}`;
  const message = `Once merged, these rules would stop all publishing, because of ${first.file} (${first.message})${more}.`;
  const warning = finding(
    "configuration",
    { file: CONFIGURATION_FILE },
    message,
    "Mend those packages in this change too. `accession check` lists them.",
    "warning",
  );
  return { ...verdict, findings: [...verdict.findings, warning] };
}

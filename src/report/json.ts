import { isPermanent } from "../model/effect.js";
import type { Finding } from "../model/finding.js";
import type { ReleaseId } from "../model/release.js";
import type { Publication, Report } from "../model/report.js";
import { printable } from "../text/wording.js";
import { allEffects } from "./effects.js";

export function identities(releases: readonly ReleaseId[]): ReleaseId[] {
  return releases.map(({ name, version }) => ({ name, version }));
}

/** JSON allows characters in a string that control a terminal or reverse the text, so those are escaped too. */
export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2).split("\n").map(printable).join("\n")}\n`;
}

export function findingsData(findings: readonly Finding[]): object[] {
  return findings.map(({ rule, level, file, line, column, message, hint, paste }) => ({
    rule,
    level,
    file,
    line,
    column,
    message,
    hint,
    paste,
  }));
}

function reportData({ status, checked, findings, pending, trials = [] }: Report): object {
  return {
    status,
    checked: checked.length,
    findings: findingsData(findings),
    pending: identities(pending),
    trials: trials.length > 0 ? trials : undefined,
  };
}

export function reportJson(report: Report): string {
  const effects = allEffects(report).map((effect) => ({ ...effect, permanent: isPermanent(effect) }));
  return json({ ...reportData(report), effects: effects.length > 0 ? effects : undefined, datasets: report.datasets });
}

export function publicationJson({ report, revision, changes, files, held }: Publication, dryRun: boolean): string {
  const { releases = [], yanks = [], deprecations = [], removals = [], moves = [] } = changes ?? {};
  return json({
    ...reportData(report),
    dryRun,
    revision,
    published: dryRun ? [] : identities(releases),
    held,
    yanks,
    deprecations,
    removals,
    erasures: changes?.erasures ?? [],
    moves,
    corrections: changes?.corrections ?? [],
    files,
  });
}

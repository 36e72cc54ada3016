/** The entries under `corrected` in the configuration. */
import { CONFIGURATION_FILE } from "../config/file-name.js";
import { partOf, withValue } from "../document/document.js";
import { creditFaults } from "../kinds/data-package/credit-faults.js";
import { checkDigitFaults, withNormalisedIdentifiers } from "../kinds/data-package/identifiers.js";
import { correctableIn, correctionOf, withFields, type Correction } from "../model/correction.js";
import { failsCheck, finding, type Finding } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { own } from "../model/json-schema.js";
import { releaseId, splitId, type PackageRecord, type ReleaseId } from "../model/release.js";
import type { Report } from "../model/report.js";
import type { RuleContext } from "../rules/rule.js";
import { applyRules } from "../rules/rules.js";
import { findRelease } from "../store/published.js";
import type { Snapshot } from "./snapshot.js";

/** What a revision must record for a release to read as the configuration says. Nothing if it already does. */
export function pendingCorrection(
  { corrected }: Settings,
  record: PackageRecord | undefined,
  release: ReleaseId,
): Pick<Correction, "reason" | "fields"> | undefined {
  const { reason = null, ...written } = own(corrected, releaseId(release)) ?? {};
  const fields = correctableIn(withNormalisedIdentifiers(written));
  const recorded = correctionOf(record, release.version) ?? { reason: null, fields: {} };
  const isRecorded = reason === recorded.reason && JSON.stringify(fields) === JSON.stringify(recorded.fields);
  return isRecorded ? undefined : { reason, fields };
}

/** Judges the corrections that are new. One that is recorded passes, like a published package. */
export async function judgeCorrections(snapshot: Snapshot, context: RuleContext): Promise<Finding[]> {
  const { settings, document: configuration } = snapshot.proposal?.configuration ?? snapshot.configuration;
  const findings: Finding[] = [];
  for (const [id, written] of Object.entries(settings.corrected ?? {})) {
    // `withdrawalFaults` reports a release that does not exist.
    const release = await findRelease(context.published, id);
    if (release === undefined || configuration === undefined) continue;
    const entry = partOf(configuration, ["corrected", id], written);
    const place = entry.locate([], "key");
    if (context.isRemoved(release)) {
      const message = `${id} is removed, so its correction has no effect, but keeps its text in this file.`;
      findings.push(
        finding("configuration", { ...place, excerpt: undefined }, message, "Delete this entry.", "warning"),
      );
      continue;
    }
    const record = await context.published.record(splitId(id)[0]);
    const fields = pendingCorrection(settings, record, release)?.fields;
    if (fields === undefined) continue;
    if (Object.keys(fields).length === 0) {
      const hint = "Add the new value beside `reason`, as in `DOI: 10.5072/leaf-areas`, or delete this entry.";
      findings.push(finding("configuration", place, `This correction of ${id} names no field.`, hint));
    }
    findings.push(...checkDigitFaults(entry), ...creditFaults(entry));
    const document = withValue(entry, withFields(release, fields));
    findings.push(...(await applyRules("correction", { release, reason: written.reason, fields, document }, context)));
  }
  return findings;
}

/** Corrections wait while the configuration fails the check. Yanks and removals never do. */
export function holdsCorrections({ findings, strict }: Report): boolean {
  return findings.some((found) => found.file === CONFIGURATION_FILE && failsCheck(found, strict));
}

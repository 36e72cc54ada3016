import { compare } from "../model/comparison.js";
import { firstOf, releaseId, SCRIPT_KIND, type Candidate } from "../model/release.js";
import type { Report } from "../model/report.js";
import { bytesOf } from "../model/tree.js";
import { byVersionDescending } from "../model/version.js";
import { storedPath } from "../store/layout.js";
import type { Published } from "../store/published.js";

/** More would not fit in a job summary. */
const MAX_COMPARISONS = 100;

/** Adds to a report how each new version differs from the published version below it. */
export async function withComparisons(
  report: Report,
  candidates: readonly Candidate[],
  published: Published,
): Promise<Report> {
  const comparisons = [];
  for (const { record, files } of candidates) {
    const releases = (await published.record(record.name))?.releases ?? [];
    const previous = releases.find((release) => byVersionDescending(record, release) < 0) ?? releases.at(-1);
    if (previous === undefined) continue;
    const scripts = record.kind === SCRIPT_KIND && previous.kind === SCRIPT_KIND;
    const before = scripts ? await published.source.read(storedPath(firstOf(previous.files))) : undefined;
    const after = scripts ? await bytesOf(firstOf(files).content) : undefined;
    const comparison = compare(
      { ...previous, text: before?.toString() },
      { ...record, files, text: after?.toString() },
    );
    if (comparisons.push({ id: releaseId(record), ...comparison }) === MAX_COMPARISONS) break;
  }
  return { ...report, comparisons };
}

import { kindOf } from "../kinds/kinds.js";
import { unlessBug } from "../model/bugs.js";
import { compare, differencesBetween } from "../model/comparison.js";
import { asCorrected } from "../model/correction.js";
import type { Finding } from "../model/finding.js";
import { releaseId, type Candidate, type Release, type ReleaseFile, type ReleaseId } from "../model/release.js";
import { createReport, type Report } from "../model/report.js";
import { contentFrom, type Content, type FileSource } from "../model/tree.js";
import { byVersionDescending } from "../model/version.js";
import { storedPath } from "../store/layout.js";
import { withoutPasswords } from "../text/passwords.js";
import { removedIn, type Snapshot } from "./snapshot.js";

/** More would not fit in a job summary. */
const MAX_COMPARISONS = 100;

/** Adds to a report how each new version differs from the published version below it. */
export async function withComparisons(
  report: Report,
  candidates: readonly Candidate[],
  snapshot: Snapshot,
): Promise<Report> {
  const { published } = snapshot;
  const comparisons = [];
  const findings: Finding[] = [...report.findings];
  for (const { path, record, files } of candidates) {
    const previous = await previousRelease(record, snapshot);
    if (previous === undefined) continue;

    const comparison = await unlessBug(findings, { file: path, doing: "comparing", level: "warning" }, async () => {
      const kind = kindOf(record);
      const stored = previous.files.map((file) => ({ content: storedContent(published.source, file) }));
      const isComparable = kind === kindOf(previous);
      const before = { ...previous, text: isComparable ? await kind.sourceOf(stored) : undefined };
      const after = { ...record, files, text: isComparable ? await kind.sourceOf(files) : undefined };
      // A data release's card says what happens to its files, which is more than their hashes would.
      const hasCard = after.text === undefined && record.metadata.Publish;
      if (hasCard) return { previous: previous.version, differences: differencesBetween(before, after, false) };
      const compared = compare(before, after);
      return compared.diff === undefined ? compared : { ...compared, diff: withoutPasswords(compared.diff, path) };
    });
    if (comparison !== undefined) comparisons.push({ id: releaseId(record), ...comparison });
    if (comparisons.length === MAX_COMPARISONS) break;
  }
  return { ...report, ...createReport({ ...report, findings }, report.strict), comparisons };
}

/** The release below a version, or else the lowest. A comparison with a removed one would quote its content. */
export async function previousRelease(next: ReleaseId, snapshot: Snapshot): Promise<Release | undefined> {
  const isRemoved = removedIn(snapshot);
  const listed = await snapshot.published.record(next.name);
  const known = listed?.releases.map((release) => asCorrected(listed, release)) ?? [];
  const releases = known.filter((release) => !isRemoved(release));
  return releases.find((release) => byVersionDescending(next, release) < 0) ?? releases.at(-1);
}

/** A stored file that is missing is for `verify` to report, and must not fail a pull request. */
function storedContent(index: FileSource, file: ReleaseFile): Content {
  return contentFrom(async () => (await index.read(storedPath(file))) ?? Buffer.alloc(0));
}

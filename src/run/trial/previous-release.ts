/** What a new version of a script changes for its users: how its cases differ from the previous release's on one ARC. */
import { AccessionError } from "../../model/errors.js";
import { finding, type Finding } from "../../model/finding.js";
import { verified } from "../../model/hash.js";
import { firstOf, SCRIPT_KIND, type Candidate, type Release, type ReleaseId } from "../../model/release.js";
import type { IsRemoved } from "../../model/removal.js";
import type { CaseChanges, PreviousTrial, Trial } from "../../model/run.js";
import { bytesOf } from "../../model/tree.js";
import { byVersionDescending, isStable, latestAmong, versionFields } from "../../model/version.js";
import { storedPath } from "../../store/layout.js";
import type { Published } from "../../store/published.js";
import type { TrialResult } from "./trial.js";

type Cases = NonNullable<TrialResult["cases"]>;

export interface PreviousRelease {
  readonly version: string;
  /** Nothing if the index does not hold the bytes that were published. */
  readonly script: Candidate | undefined;
}

/** The release that users would update from. */
export async function previousRelease(
  next: ReleaseId,
  published: Published,
  isRemoved: IsRemoved,
): Promise<PreviousRelease | undefined> {
  const releases = (await published.record(next.name))?.releases ?? [];
  const scripts = releases.filter((release) => release.kind === SCRIPT_KIND && !isRemoved(release));
  const previous = latestAmong(scripts.filter((release) => byVersionDescending(next, release) < 0));
  return previous && { version: previous.version, script: await storedScript(previous, published) };
}

/** A damaged index is for `verify` to report, and must not fail a pull request. */
export async function storedScript(record: Release, { source }: Published): Promise<Candidate | undefined> {
  const file = firstOf(record.files);
  const path = storedPath(file);
  try {
    const stored = await source.read(path);
    const content = stored && (await bytesOf(() => verified(stored, file, path, "")));
    return content && { path, record, files: [{ ...file, content }] };
  } catch (error) {
    if (error instanceof AccessionError) return undefined;
    throw error;
  }
}

/** `before` is the previous release's result. Its findings are dropped, since nobody can mend it. */
export function comparedWith(version: string, before: TrialResult | undefined, after: TrialResult): PreviousTrial {
  if (before === undefined) return { version, outcome: "skipped" };
  const { outcome, installable } = before.trial;
  return { version, outcome, installable, cases: before.cases && caseChanges(before.cases, after.cases ?? []) };
}

function caseChanges(earlier: Cases, later: Cases): CaseChanges {
  const before = passesByName(earlier);
  const after = passesByName(later);
  const names = [...after.keys()];
  return {
    newlyFailing: names.filter((name) => after.get(name) === false && before.get(name) !== false),
    newlyPassing: names.filter((name) => after.get(name) === true && before.get(name) === false),
    added: names.filter((name) => !before.has(name)),
    gone: [...before.keys()].filter((name) => !after.has(name)),
  };
}

/** Cases that share a name pass only together. A skipped case checked nothing, so it counts as absent. */
function passesByName(cases: Cases): Map<string, boolean> {
  const passes = new Map<string, boolean>();
  for (const { name, outcome } of cases) {
    if (outcome !== "skipped") passes.set(name, outcome === "passed" && passes.get(name) !== false);
  }
  return passes;
}

export function* stricterPatch(file: string, { version, arc, outcome, previous }: Trial): Generator<Finding> {
  if (outcome !== "failed" || previous?.outcome !== "passed" || !isStable(previous.version)) return;
  const { MajorVersion: major, MinorVersion: minor } = versionFields(version);
  if (!previous.version.startsWith(`${major}.${minor}.`)) return;
  yield finding(
    "stricter-patch",
    { file },
    `Trial on ${arc ?? "the example ARC"}: It passes ${previous.version} but fails ${version}, which is only a patch version.`,
    `ARCs that follow \`latest_patch\` would start to fail. If that is meant, make this version ${major}.${minor + 1}.0 or ${major + 1}.0.0.`,
  );
}

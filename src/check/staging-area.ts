import { notPlain, type StagedPackage } from "../kinds/kind.js";
import { unlessBug } from "../model/bugs.js";
import type { Progress } from "../model/environment.js";
import type { Finding } from "../model/finding.js";
import { declaredFields } from "../model/policy.js";
import { releaseId, type ListedRelease } from "../model/release.js";
import { entryAt, type Entry } from "../model/tree.js";
import type { NameFolder, RuleContext } from "../rules/rule.js";
import { applyLevels, applyRules } from "../rules/rules.js";
import { strayFinding } from "../staging/move-hint.js";
import { releasesByFolder } from "../staging/releases.js";
import {
  EVERYTHING,
  foldersWithClaim,
  isIgnored,
  isLeftover,
  NamesInUse,
  scanFolder,
  type Stray,
} from "../staging/scan.js";
import { judgeCorrections } from "./corrections.js";
import { judge, type JudgingContext } from "./judge.js";
import { noStagingArea, removedIn, type Snapshot } from "./snapshot.js";
import { withFindings, type Verdict } from "./verdict.js";

/** How deep a script lies in the staging area: `<name>/<script>`. */
const SCRIPT_LEVELS = 2;

/** Judges each package in scope, each folder that holds or held one, and then the registry as a whole. */
export async function judgeStagingArea(snapshot: Snapshot, progress?: Progress): Promise<Verdict> {
  const { configuration, published } = snapshot;
  const verdict: Verdict = { findings: [], checked: [], unpublished: [], candidates: [], unchanged: [] };
  const general = [...configuration.warnings, ...looseSettings(snapshot), ...(snapshot.findings ?? [])];
  const entries = await listStagingArea(snapshot, general);
  const context = await contextOf(snapshot, entries);
  if (context.scope === EVERYTHING) await context.tree.preload?.(context.staging, SCRIPT_LEVELS);
  const releasesFrom = releasesByFolder(published);

  const folders = foldersInScope(entries, context);
  for (const [at, [name, entry]] of folders.entries()) {
    progress?.("Checking", at, folders.length);
    const releases = await releasesFrom(name);
    const level = releases.length > 0 ? "notice" : "error";
    await unlessBug(general, { file: `${context.staging}/${name}`, doing: "listing", level }, async () => {
      const folder = await openFolder(name, entry, releases, context);
      await judgePackages(folder, context, verdict);
      const strays = folder.strays.filter(({ path }) => context.scope(path));
      for (const stray of strays) general.push(await strayFinding(stray, context));
      general.push(...(await applyRules("folder", folder, context)));
    });
  }

  general.push(...(await judgeCorrections(snapshot, context)));
  general.push(...(await applyRules("registry", verdict, context)));
  return withFindings(verdict, applyLevels(general, configuration.settings));
}

/** Loose forms in the configuration. For a change, only those in its own version of the files that it touches. */
function looseSettings({ configuration, proposal, scope = EVERYTHING }: Snapshot): Finding[] {
  const { looseForms = [] } = proposal?.configuration ?? configuration;
  return looseForms.filter(({ file }) => scope(file));
}

async function listStagingArea({ tree, staging, published, scope }: Snapshot, findings: Finding[]): Promise<Entry[]> {
  const area = await entryAt(tree, staging);
  if (area === undefined && published.revision === 0 && scope === undefined) throw noStagingArea(staging);
  if (area?.type === "folder") return (await tree.list(staging)).filter((entry) => !isIgnored(entry));
  if (area !== undefined) findings.push(notPlain(staging, area.type));
  return [];
}

async function contextOf(snapshot: Snapshot, entries: readonly Entry[]): Promise<JudgingContext> {
  const { tree, staging, published, proposal, scope = EVERYTHING } = snapshot;
  const { settings, policies } = snapshot.configuration;
  const claims = await foldersWithClaim(tree, staging, entries);
  // A folder that was there before keeps its name against one that is being checked.
  const isChecked = (name: string): boolean => scope(`${staging}/${name}`);
  const byPrecedence = [...claims.filter((name) => !isChecked(name)), ...claims.filter(isChecked)];
  const names = new NamesInUse(published.catalog, byPrecedence);
  const isRemoved = removedIn(snapshot);
  const declared = declaredFields(policies);
  const settingsDocument = (proposal?.configuration ?? snapshot.configuration).document;
  return {
    tree,
    staging,
    scope,
    settings,
    settingsDocument,
    policies,
    published,
    isRemoved,
    names,
    proposal,
    declared,
  };
}

/** Each folder's name with its entry. A deleted folder that a release came from is listed without an entry. */
function foldersInScope(
  entries: readonly Entry[],
  { staging, scope, published }: RuleContext,
): [name: string, entry: Entry | undefined][] {
  const folders = new Map<string, Entry | undefined>(entries.map((entry) => [entry.name, entry]));
  const everStaged = published.catalog.flatMap(({ name, stagedAs = [] }) => [name, ...stagedAs]);
  for (const name of everStaged) folders.set(name, folders.get(name));
  return [...folders].filter(([name]) => scope(`${staging}/${name}`));
}

async function openFolder(
  name: string,
  entry: Entry | undefined,
  releases: readonly ListedRelease[],
  { tree, staging }: RuleContext,
): Promise<NameFolder> {
  const scanned = entry === undefined ? { name, packages: [], strays: [] } : await scanFolder(tree, staging, entry);
  // What is left of a pre-release has a valid version, such as 1.0.0-beta.4711.part.
  const isUnfinished = ({ path, version }: StagedPackage): boolean =>
    isLeftover(path) && !releases.some((release) => release.version === version);
  const unfinished = scanned.packages.filter(isUnfinished).map(({ path }): Stray => ({ path, type: "folder" }));
  const packages = scanned.packages.filter((staged) => !isUnfinished(staged));
  return { ...scanned, packages, strays: [...scanned.strays, ...unfinished], releases };
}

async function judgePackages(folder: NameFolder, context: JudgingContext, verdict: Verdict): Promise<void> {
  for (const staged of folder.packages.filter(({ path }) => context.scope(path))) {
    const { findings, candidate, unchanged } = await judge(staged, folder, context);
    const isPublished = folder.releases.some(({ version }) => version === staged.version);
    verdict.checked.push(staged.path);
    for (const finding of findings) verdict.findings.push(finding);
    if (!isPublished) verdict.unpublished.push(staged);
    if (candidate !== undefined) verdict.candidates.push(candidate);
    if (unchanged !== undefined) verdict.unchanged.push(releaseId(unchanged));
  }
}

import type { Document } from "../document/document.js";
import type { Mismatch, Reading, StagedPackage } from "../kinds/kind.js";
import { unlessBug } from "../model/bugs.js";
import { hasErrors, unlessRefused, type Finding } from "../model/finding.js";
import type { JsonSchema } from "../model/json-schema.js";
import type { Candidate, ListedRelease, Release, StagedFile } from "../model/release.js";
import type { NameFolder, RuleContext } from "../rules/rule.js";
import { applyLevels, applyRules, forMergedPreview } from "../rules/rules.js";
import { hasSameBytes } from "../staging/releases.js";

interface Judgement {
  readonly findings: readonly Finding[];
  /** Set if the package is valid and not published. */
  readonly candidate?: Candidate;
  /** Set if exactly these bytes are published, or a bug kept them from being compared. */
  readonly unchanged?: Release;
}

export interface JudgingContext extends RuleContext {
  /** The schemas of the registry's policies. Their fields count as known. */
  readonly declared: readonly JsonSchema[];
}

/** Applies every rule to one package. A published version is only hashed, not parsed. */
export async function judge(staged: StagedPackage, folder: NameFolder, context: JudgingContext): Promise<Judgement> {
  const release = folder.releases.find(({ version }) => version === staged.version);
  // The rule `removed` reports it. A comparison would quote what was taken down.
  if (release !== undefined && context.isRemoved(release)) return { findings: [] };

  // Nothing that is staged can change a release, so a bug there must stop nothing, even where warnings fail.
  const ifPublished = context.proposal === undefined ? "notice" : "warning";
  const bugs: Finding[] = [];
  const work = { file: staged.path, doing: "checking", level: release && ifPublished } as const;
  const judgement = await unlessBug(bugs, work, () => applyAllRules(staged, release, folder, context));
  return judgement ?? { findings: bugs, unchanged: release };
}

async function applyAllRules(
  staged: StagedPackage,
  release: ListedRelease | undefined,
  folder: NameFolder,
  context: JudgingContext,
): Promise<Judgement> {
  const refusals: Finding[] = [];
  const hashed = await unlessRefused(refusals, () => staged.kind.hash(context.tree, staged, release === undefined));
  if (hashed === undefined) return { findings: refusals };

  const { files, faults } = hashed;
  if (faults.length > 0 && (release !== undefined || files.length === 0)) return { findings: faults };
  const mismatch = release && (await compareWith(release, staged, files, context));
  if (release !== undefined && mismatch === undefined) return { findings: [], unchanged: release };

  const read = (): Promise<Reading> => hashed.read(context.declared);
  const clashes = await applyRules("identity", { staged, folder, files, release, mismatch, read }, context);
  const clash = clashes.slice(0, 1);
  if (release !== undefined) return { findings: clash };

  const reading = await read();
  const violations = await applyRules("package", { ...reading, staged, folder, files }, context);
  const adjusted = applyLevels([...clash, ...faults, ...reading.findings, ...violations], context.settings);
  const { record, document, sources } = reading;
  const isMergedPreview = context.proposal === undefined && record?.metadata.Publish === false;
  const findings = isMergedPreview ? forMergedPreview(adjusted) : adjusted;
  if (record === undefined || document === undefined || hasErrors(findings)) return { findings };

  const judgement = { findings, candidate: { path: staged.path, record, files, sources } };
  return record.name === staged.name ? judgement : judgeClaim(judgement, staged, document, context);
}

async function compareWith(
  release: Release,
  staged: StagedPackage,
  files: readonly StagedFile[],
  { tree, published }: RuleContext,
): Promise<Mismatch | undefined> {
  if (hasSameBytes(release, files)) return undefined;
  return staged.kind.compare(staged, files, release, { tree, index: published.source });
}

/** For a package that is to be published under another name than its folder's. */
async function judgeClaim(
  { findings, candidate }: Required<Omit<Judgement, "unchanged">>,
  staged: StagedPackage,
  document: Document,
  context: RuleContext,
): Promise<Judgement> {
  const { name } = candidate.record;
  const releases = (await context.published.record(name))?.releases ?? [];
  const [refusal] = await applyRules("claim", { staged, name, place: document.locate(["Name"]), releases }, context);
  if (refusal !== undefined) return { findings: [...findings.filter(({ rule }) => rule !== "name-mismatch"), refusal] };
  return { findings, candidate: { ...candidate, record: { ...candidate.record, stagedAs: staged.name } } };
}

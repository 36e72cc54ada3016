import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { wholeSnapshot, type WholeSnapshot } from "../check/snapshot.js";
import type { Remote } from "../git/remote.js";
import type { Clock } from "../model/environment.js";
import { OutsideError, UsageError } from "../model/errors.js";
import { finding } from "../model/finding.js";
import type { FetchPolicy } from "../model/policy.js";
import { releaseId } from "../model/release.js";
import type { Publication } from "../model/report.js";
import { walk, type Tree, type Write } from "../model/tree.js";
import { indexModifiedRule } from "../rules/index-modified.js";
import { HEAD, INDEX } from "../store/layout.js";
import { count } from "../text/wording.js";
import { findIndexViolations, lastPublished, TRAILER, verifyStoredFiles } from "./continuity.js";
import { planPublication, type Plan, type PlanOptions } from "./plan.js";
import { remedyFor, type PushSetup } from "./remedies.js";
import { stampOf } from "./stamp.js";

export interface Source {
  /** Chooses the commit to publish from, given the branch's tip. */
  readonly chooseCommit: (tip: string | undefined) => Promise<string>;
  /** The working folder, where a person's clone is published from. */
  readonly working: Tree | undefined;
}

interface PushOptions extends PushSetup {
  readonly plan: PlanOptions;
  readonly source: Source;
  /** The branch that holds the staging area. */
  readonly branch: string;
  /** The index branch that counts when this commit is published. `indexBranch` is only the first guess. */
  readonly indexBranchOf: (commit: Tree) => Promise<string | undefined>;
  /** Throws if an index branch of this name must not be started. */
  readonly approveNewBranch: (name: string) => Promise<void>;
  /** `Name <e-mail>`. */
  readonly author: string;
  readonly clock: Clock;
  readonly fetchPolicy: FetchPolicy;
  /** An earlier tip of `branch`, whose published files must all still be there. */
  readonly before: string | undefined;
  readonly note: (text: string) => void;
  readonly warn: (text: string) => void;
}

const MAX_ATTEMPTS = 12;
const MAX_MESSAGE_LINES = 100;

/**
 * Publishes from a branch's tip and pushes the result. Plans are made from commits and written as commits, so a lost
 * race leaves nothing to undo: the next attempt starts again from the new tip.
 */
export async function publishAndPush(remote: Remote, options: PushOptions): Promise<Plan> {
  const { repository } = remote;
  const { branch, author, inWorkflow } = options;
  for (let attempt = 1; ; attempt++) {
    const tips = await fetchTips(remote, options, options.indexBranch);
    const { indexBranch } = tips;
    const target = indexBranch ?? branch;
    if (tips.parent === undefined) await options.approveNewBranch(target);
    const snapshot = await verifiedSnapshot(remote, tips, options);
    const stamp = stampOf(await repository.commit(tips.source), options.clock);
    const plan = await planPublication(snapshot, stamp, options.plan);
    if (options.plan.dryRun || (plan.publication.stopped && plan.publication.files.length === 0)) return plan;

    // A new index branch has no history, and starts with a copy of the index that it carries on from.
    const { parent } = tips;
    const carriedOver = parent === undefined ? await copyOfIndex(snapshot.index) : [];
    const { removals, publication } = plan;
    const writes = [...carriedOver.filter(({ path }) => !removals.includes(path)), ...plan.writes];
    // Runs in the same second would otherwise make the same commit, and each believe that it had published.
    const message = `${commitMessage(publication)}\n${TRAILER}: ${randomUUID()}\n`;
    const commit =
      writes.length + removals.length === 0
        ? parent
        : await repository.createCommit({ parent, author, message, writes, removals });
    if (commit === undefined) return plan;
    const outcome = commit === tips.target ? ({ result: "pushed" } as const) : await remote.push(commit, target);
    if (outcome.result === "pushed") {
      if (parent === undefined) {
        options.warn(
          `Created the branch ${target}. Protect it against deletion and force pushes. If it existed before, its releases are missing from the new one: restore it.`,
        );
      }
      if (target === branch && !(await repository.moveTo(commit, INDEX))) {
        options.warn("The checkout could not be brought up to date. Run `git pull`.");
      }
      return plan;
    }
    if (outcome.result !== "behind" || attempt === MAX_ATTEMPTS) {
      throw new OutsideError(outcome.reason, remedyFor(outcome, { indexBranch, inWorkflow }));
    }
    options.note(
      `Someone else pushed first. Planning again from the new tip (attempt ${attempt + 1} of ${MAX_ATTEMPTS}).`,
    );
    await sleep(Math.random() * Math.min(100 * 2 ** attempt, 3000));
  }
}

interface Tips {
  readonly indexBranch: string | undefined;
  /** The commit whose staging area is published. */
  readonly source: string;
  /** The remote's tip of the branch to push to. */
  readonly target: string | undefined;
  /** The commit to build on; none for a new index branch. */
  readonly parent: string | undefined;
}

async function fetchTips(remote: Remote, options: PushOptions, guess: string | undefined): Promise<Tips> {
  const { branch } = options;
  const pushedTo = guess ?? branch;
  // The index is fetched first, so that the staging area and its yanks are never older than it.
  const target = await remote.fetchBranch(pushedTo);
  const tip = pushedTo === branch ? target : await remote.fetchBranch(branch);
  const source = await options.source.chooseCommit(tip);
  // The checkout may be older than a move of the index, so the commit that is published decides.
  const indexBranch = await options.indexBranchOf(remote.repository.tree(source));
  if (indexBranch !== guess) return fetchTips(remote, options, indexBranch);
  if (pushedTo === branch) return { indexBranch, source, target, parent: source };
  if (source !== tip) {
    throw new UsageError(
      `This clone has work that is not on origin's ${branch}, and only ${pushedTo} would be pushed.`,
      "Commit and push it first.",
    );
  }
  return { indexBranch, source, target, parent: target };
}

/** The snapshot to publish, with a finding for each published file that has been lost or changed on the way to it. */
async function verifiedSnapshot(
  remote: Remote,
  { source, target, parent = source }: Tips,
  { before, fetchPolicy, source: { working } }: PushOptions,
): Promise<WholeSnapshot> {
  const { repository } = remote;
  const snapshot = await wholeSnapshot(repository.tree(source), repository.tree(parent), fetchPolicy);
  // After a force push the earlier tip may be gone. Then everything that can still be checked is.
  const lost =
    before !== undefined &&
    !(await remote.fetchCommit(before, "earlier tip").then(
      () => true,
      () => false,
    ));
  const findings = lost ? [EARLIER_TIP_GONE, ...(await verifyStoredFiles(snapshot))] : [];
  const earlierCommits = [
    lost || parent !== source ? undefined : before,
    await lastPublished(remote, parent),
    source,
    target,
  ];
  for (const earlier of new Set(earlierCommits)) {
    const found =
      earlier === undefined || earlier === parent
        ? []
        : await findIndexViolations(repository, earlier, parent, snapshot);
    findings.push(...found.filter(({ file }) => !findings.some((known) => known.file === file)));
  }
  return { ...snapshot, findings, working };
}

const EARLIER_TIP_GONE = finding(
  indexModifiedRule,
  { file: HEAD },
  "The commit before this push is gone, so whether the push removed revisions cannot be told.",
  "Compare index/ with a clone or the website, and block force pushes to this branch.",
  "warning",
);

async function copyOfIndex(tree: Tree): Promise<Write[]> {
  const writes: Write[] = [];
  for await (const path of walk(tree, INDEX)) {
    writes.push({ path, size: (await tree.size(path)) ?? 0, content: () => tree.stream(path) });
  }
  return writes;
}

function commitMessage({ revision, changes }: Publication): string {
  if (changes === undefined) return "Update the index's previews and derived files\n";
  const lines = [
    ...changes.releases.map((release) => `Add ${releaseId(release)}`),
    ...changes.yanks.map((yank) => `${yank.reason === null ? "Restore" : "Yank"} ${releaseId(yank)}`),
    ...changes.deprecations.map(({ name, reason }) => `${reason === null ? "Restore" : "Deprecate"} ${name}`),
    ...(changes.removals ?? []).map((removal) => `Remove ${releaseId(removal)}`),
    ...(changes.erasures ?? []).map((erasure) => `Erase ${releaseId(erasure)}`),
    ...(changes.corrections ?? []).map(
      (correction) =>
        `${correction.reason === null ? "Withdraw the correction of" : "Correct"} ${releaseId(correction)}`,
    ),
    ...(changes.moves ?? []).map((move) => `Move remote files of ${releaseId(move)}`),
  ];
  const rest =
    lines.length > MAX_MESSAGE_LINES ? [`and ${count(lines.length - MAX_MESSAGE_LINES, "more change")}`] : [];
  return `Publish revision ${revision}\n\n${[...lines.slice(0, MAX_MESSAGE_LINES), ...rest].join("\n")}\n`;
}

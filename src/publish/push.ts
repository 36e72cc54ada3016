import { setTimeout as sleep } from "node:timers/promises";
import { wholeSnapshot } from "../check/snapshot.js";
import type { Remote } from "../git/remote.js";
import { OutsideError } from "../model/errors.js";
import { releaseId } from "../model/release.js";
import type { Publication } from "../model/report.js";
import { count } from "../model/wording.js";
import { INDEX } from "../store/layout.js";
import { planPublication, type Plan, type PlanOptions } from "./plan.js";
import { stampOf, type Clock } from "./stamp.js";

export interface PushOptions extends PlanOptions {
  /** The branch that holds the staging area. */
  readonly branch: string;
  /** `Name <e-mail>`. */
  readonly author: string;
  readonly clock: Clock;
  readonly dryRun?: boolean;
  /** Chooses the commit to publish from, given the branch's tip. */
  readonly startFrom: (tip: string | undefined) => Promise<string>;
  readonly note: (text: string) => void;
}

const ATTEMPTS = 12;

/**
 * Publishes from a branch's tip and pushes the result. Plans are made from commits and written as commits, so a lost
 * race leaves nothing to undo: the next attempt starts again from the new tip.
 */
export async function publishAndPush(remote: Remote, options: PushOptions): Promise<Plan> {
  const { repository } = remote;
  const { branch, author } = options;
  for (let attempt = 1; ; attempt++) {
    const tip = await remote.fetchBranch(branch);
    const source = await repository.commit(await options.startFrom(tip));
    const plan = await planPublication(
      await wholeSnapshot(repository.tree(source.id)),
      stampOf(source, options.clock),
      options,
    );
    if (options.dryRun || plan.publication.report.status === "fail") return plan;

    const { writes, removals, publication } = plan;
    const message = commitMessage(publication);
    const commit =
      publication.files.length === 0
        ? source.id
        : await repository.createCommit({ parent: source.id, author, message, writes, removals });
    const outcome = commit === tip ? ({ result: "pushed" } as const) : await remote.push(commit, branch);
    if (outcome.result === "pushed") {
      if (!(await repository.moveTo(commit, INDEX)))
        options.note("The checkout could not be brought up to date. Run `git pull`.");
      return plan;
    }
    if (outcome.result !== "behind" || attempt === ATTEMPTS)
      throw new OutsideError(outcome.reason, REMEDIES[outcome.result]);
    options.note(`Someone else pushed first. Planning again from the new tip (attempt ${attempt + 1} of ${ATTEMPTS}).`);
    await sleep(Math.random() * Math.min(100 * 2 ** attempt, 3000));
  }
}

const REMEDIES = {
  behind: `Others pushed first ${ATTEMPTS} times. Nothing is lost: run again, and all that is pending is published.`,
  protected:
    "The branch is protected. Either set `token` to that of a GitHub App that may bypass the rule, or set `index-branch` to keep the index on a branch of its own.",
  failed:
    "In a workflow, give the job `permissions: contents: write`. Nothing is lost: run again, and all that is pending is published.",
};

function commitMessage({ revision, changes }: Publication): string {
  if (changes === undefined) return "Update the index's previews and derived files\n";
  const lines = [
    ...changes.releases.map((release) => `Add ${releaseId(release)}`),
    ...changes.yanks.map((yank) => `${yank.reason === null ? "Restore" : "Yank"} ${releaseId(yank)}`),
    ...changes.deprecations.map(({ name, reason }) => `${reason === null ? "Restore" : "Deprecate"} ${name}`),
  ];
  const rest = lines.length > 100 ? [`and ${count(lines.length - 100, "more change")}`] : [];
  return `Publish revision ${revision}\n\n${[...lines.slice(0, 100), ...rest].join("\n")}\n`;
}

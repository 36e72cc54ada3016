import { relative, sep } from "node:path";
import { reportOf, type Snapshot } from "../check/check.js";
import { withComparisons } from "../check/comparisons.js";
import { checkWithOutlook } from "../check/outlook.js";
import { changeSnapshot, narrow, wholeSnapshot } from "../check/snapshot.js";
import { defaultPolicyFetcher } from "../client/defaults.js";
import { FolderTree } from "../files/folder-tree.js";
import type { Remote } from "../git/remote.js";
import { OutsideError } from "../model/errors.js";
import type { Tree } from "../model/tree.js";
import type { MergeGroup, Publishing, PullRequest } from "./event.js";
import { childEnvironment, type Inputs } from "./inputs.js";
import { announce, log } from "./log.js";
import { proposedChange } from "./proposal.js";
import { checkResults, publishResults, type Results } from "./results.js";

const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

const clock = { epoch: process.env.SOURCE_DATE_EPOCH, now: new Date() };
const fetchPolicy = defaultPolicyFetcher(process.env, clock.now);

/** Opens the repository and its remote. Only what needs git calls it. */
export type Connect = () => Promise<Remote>;

export async function checkProposal(
  connect: Connect,
  inputs: Inputs,
  task: PullRequest | MergeGroup,
): Promise<Results> {
  const change = await proposedChange(await connect(), task);
  const author = task.kind === "pull-request" ? task.author : undefined;
  return review(
    await changeSnapshot({ ...change, author, index: await indexOnBranch(connect, inputs) }, fetchPolicy),
    inputs,
  );
}

export async function checkEverything(connect: Connect, inputs: Inputs): Promise<Results> {
  return review(
    await wholeSnapshot(new FolderTree(inputs.root), await indexOnBranch(connect, inputs), fetchPolicy),
    inputs,
  );
}

async function indexOnBranch(connect: Connect, { indexBranch }: Inputs): Promise<Tree | undefined> {
  if (indexBranch === undefined) return undefined;
  const remote = await connect();
  const tip = await remote.fetchBranch(indexBranch);
  if (tip === undefined) log(`There is no branch ${indexBranch} yet, so the index beside the staging area is used.`);
  return tip === undefined ? undefined : remote.repository.tree(tip);
}

async function review(whole: Snapshot, inputs: Inputs): Promise<Results> {
  const snapshot = await narrowToFiles(whole, inputs);
  let verdict = await checkWithOutlook(snapshot);
  if (inputs.compile)
    verdict = await (await import("../check/compile.js")).withCompilation(verdict, snapshot, childEnvironment());
  const report = await withComparisons(reportOf(verdict, inputs.strict), verdict.candidates, snapshot.published);
  return checkResults(report, snapshot.published.revision);
}

async function narrowToFiles(snapshot: Snapshot, { root, files }: Inputs): Promise<Snapshot> {
  if (files === "") return snapshot;
  const { create } = await import("@actions/glob");
  // Patterns are relative to the working directory.
  process.chdir(root);
  const matches = await (
    await create(files, { followSymbolicLinks: false, matchDirectories: false, omitBrokenSymbolicLinks: false })
  ).glob();
  if (matches.length === 0)
    announce(
      "warning",
      "The input `files` matches no file, so no package was checked. Its patterns start from the registry's root.",
    );
  return narrow(
    snapshot,
    matches.map((match) => relative(process.cwd(), match).split(sep).join("/")),
  );
}

export async function publish(connect: Connect, inputs: Inputs, { branch, before }: Publishing): Promise<Results> {
  if (inputs.compile) log("Not compiling: a run that publishes holds a token that can write, and starts no compiler.");
  const { publishAndPush } = await import("../publish/push.js");
  const startFrom = (tip: string | undefined): Promise<string> =>
    tip === undefined
      ? Promise.reject(
          new OutsideError(`The branch ${branch} no longer exists.`, "Run the workflow on the default branch."),
        )
      : Promise.resolve(tip);
  const plan = await publishAndPush(await connect(), {
    ...inputs,
    branch,
    before,
    author: BOT,
    clock,
    fetchPolicy,
    startFrom,
    note: log,
    warn: (text) => announce("warning", text),
  });
  const afterwards = async (): Promise<void> => {
    if (inputs.siteDir === undefined || plan.publication.report.status === "fail") return;
    const { currentContent, plannedContent } = await import("../publish/content.js");
    // A dry run's site may well be deployed, so it must not show what was only planned.
    const registry = await (inputs.dryRun ? currentContent(plan.snapshot, plan.verdict) : plannedContent(plan));
    await (await import("./site.js")).buildInto(inputs.siteDir, registry, inputs.root, plan.snapshot.staging);
  };
  return { ...publishResults(plan.publication, inputs.dryRun), afterwards };
}

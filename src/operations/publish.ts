import { FolderTree } from "../files/folder-tree.js";
import type { KeyText } from "../model/environment.js";
import { OutsideError, UsageError } from "../model/errors.js";
import type { Publication } from "../model/report.js";
import { updateFolder } from "../publish/folder.js";
import { localCommitChooser, reportIgnoredFiles } from "../publish/local-work.js";
import { withLock } from "../publish/lock.js";
import { planPublication, type Plan, type PlanOptions } from "../publish/plan.js";
import { publishAndPush, type Source } from "../publish/push.js";
import type { BuiltSite } from "../site/build/build.js";
import type { SiteTarget } from "./site.js";
import type { Context, IndexBranchOption } from "./shared/context.js";
import { upstreamFetcher } from "./shared/fetch-upstream.js";
import { indexBranchOf, refuseSecondIndex, requireIndexOnDisk } from "./shared/find-index.js";
import { openRemote } from "./shared/repository.js";
import { policyFetcherOf, stampedSnapshot, workingTree } from "./shared/working-folder.js";

export interface PublishOptions extends IndexBranchOption {
  readonly dryRun: boolean;
  readonly strict: boolean;
  /** The default is the configuration's. */
  readonly onError: PlanOptions["onError"];
  readonly signingKey: KeyText | undefined;
  /** Publishes from commits and pushes the result, instead of writing into the working folder. */
  readonly push: boolean;
  /** The branch to publish from. The default is the current one. */
  readonly branch: string | undefined;
  /** An earlier tip of that branch, whose published files must all still be there. */
  readonly before: string | undefined;
  /** Who makes the commit, as `Name <e-mail>`. The default is git's user. */
  readonly author: string | undefined;
  /** Where to build the site afterwards. */
  readonly site: SiteTarget | undefined;
  /** Told the outcome before the site is built, so that a failed build cannot hide what was published. */
  readonly onPublished: (publication: Publication) => Promise<void> | void;
}

export interface PublishResult {
  readonly publication: Publication;
  readonly site?: BuiltSite;
}

export async function publishRegistry(context: Context, options: PublishOptions): Promise<PublishResult> {
  const plan = await (options.push ? publishToRemote(context, options) : publishToFolder(context, options));
  const { publication } = plan;
  await options.onPublished(publication);
  if (options.site === undefined || plan.blocked) return { publication };

  const { buildPublishedSite } = await import("./site.js");
  return { publication, site: await buildPublishedSite(context, plan, options.site, options.dryRun) };
}

function planOptionsOf(
  { env, progress }: Context,
  { dryRun, strict, onError, signingKey }: PublishOptions,
): PlanOptions {
  return { dryRun, strict, onError, signingKey, progress, fetchUpstream: upstreamFetcher(env) };
}

async function publishToFolder(context: Context, options: PublishOptions): Promise<Plan> {
  const { dryRun, branch, indexBranch } = options;
  // This plans from the working folder, so it cannot honour `branch`. An index branch can be read, but not written.
  if (branch !== undefined || (indexBranch !== undefined && !dryRun)) {
    throw new UsageError("A branch was named, but nothing is pushed.", "Add `--push`.");
  }
  if (!dryRun) await requireIndexOnDisk(context);
  const plan = async (): Promise<Plan> => {
    const { snapshot, stamp } = await stampedSnapshot(context, indexBranch);
    return planPublication(snapshot, stamp, planOptionsOf(context, options));
  };
  return dryRun ? plan() : updateFolder(context.root, plan, context.progress);
}

async function publishToRemote(context: Context, options: PublishOptions): Promise<Plan> {
  const { root, clock, note, warn } = context;
  const remote = await openRemote(context);
  const { repository } = remote;
  const branch = options.branch ?? (await repository.currentBranch());
  if (branch === undefined) {
    throw new UsageError("HEAD is on no branch, so there is none to push to.", "Name it, as in `--branch main`.");
  }
  const author = options.author ?? (await repository.user()) ?? "accession <accession@localhost>";
  const publishFrom = (source: Source): Promise<Plan> =>
    publishAndPush(remote, {
      plan: planOptionsOf(context, options),
      source,
      branch,
      indexBranch: options.indexBranch,
      indexBranchOf: (commit) => indexBranchOf(context, commit, options.indexBranch),
      approveNewBranch: (name) => refuseSecondIndex(remote, name),
      before: options.before,
      author,
      clock,
      inWorkflow: context.runner !== undefined,
      fetchPolicy: policyFetcherOf(context),
      note,
      warn,
    });

  if (context.runner !== undefined) {
    return publishFrom({ chooseCommit: (tip) => Promise.resolve(tip ?? branchIsGone(branch)), working: undefined });
  }
  return withLock(root, async () => {
    const working = workingTree(context);
    const chooseCommit = await localCommitChooser(repository, new FolderTree(root), author);
    await reportIgnoredFiles(repository, working, { onError: options.onError, warn });
    return publishFrom({ chooseCommit, working });
  });
}

function branchIsGone(branch: string): never {
  throw new OutsideError(`The branch ${branch} no longer exists.`, "Run the workflow on the default branch.");
}

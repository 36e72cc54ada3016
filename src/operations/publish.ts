import { FolderTree } from "../files/folder-tree.js";
import type { KeyText } from "../model/environment.js";
import { OutsideError, UsageError } from "../model/errors.js";
import type { Publication } from "../model/report.js";
import { updateFolder } from "../publish/folder.js";
import { localStart, reportIgnoredFiles } from "../publish/local-work.js";
import { withLock } from "../publish/lock.js";
import { planPublication, type Plan, type PlanOptions } from "../publish/plan.js";
import { publishAndPush } from "../publish/push.js";
import type { BuiltSite } from "../site/build/build.js";
import type { SiteTarget } from "./site.js";
import type { Context, IndexBranchOption } from "./shared/context.js";
import { openRemote } from "./shared/repository.js";
import { policyFetcherOf, stampedSnapshot, workingTree } from "./shared/working-folder.js";

export interface PublishOptions extends IndexBranchOption {
  readonly dryRun?: boolean;
  readonly strict?: boolean;
  /** The default is the configuration's. */
  readonly onError?: PlanOptions["onError"];
  readonly signingKey?: KeyText;
  /** Publishes from commits and pushes the result, instead of writing into the working folder. */
  readonly push?: boolean;
  /** The branch to publish from. The default is the current one. */
  readonly branch?: string;
  /** An earlier tip of that branch, whose published files must all still be there. */
  readonly before?: string;
  /** Who makes the commit, as `Name <e-mail>`. The default is git's user. */
  readonly author?: string;
  /** Where to build the site afterwards. */
  readonly site?: SiteTarget;
  /** Told the outcome before the site is built, so that a failed build cannot hide what was published. */
  readonly onPublished?: (publication: Publication) => Promise<void> | void;
}

export interface PublishResult {
  readonly publication: Publication;
  readonly site?: BuiltSite;
}

export async function publishRegistry(context: Context, options: PublishOptions): Promise<PublishResult> {
  const plan = await (options.push ? publishToRemote(context, options) : publishToFolder(context, options));
  const { publication } = plan;
  await options.onPublished?.(publication);
  if (options.site === undefined || plan.blocked) return { publication };

  const { buildPublishedSite } = await import("./site.js");
  return { publication, site: await buildPublishedSite(context, plan, options.site, options.dryRun) };
}

async function publishToFolder(context: Context, options: PublishOptions): Promise<Plan> {
  const { root, progress } = context;
  const plan = async (): Promise<Plan> => {
    const { snapshot, stamp } = await stampedSnapshot(context, options);
    return planPublication(snapshot, stamp, { ...options, progress });
  };
  if (options.dryRun) return plan();
  if ((options.branch ?? options.indexBranch) !== undefined) {
    throw new UsageError("A branch was named, but nothing is pushed.", "Add `--push`.");
  }
  return updateFolder(root, plan, progress);
}

async function publishToRemote(context: Context, options: PublishOptions): Promise<Plan> {
  const { root, clock, note, warn, progress } = context;
  const remote = await openRemote(context);
  const { repository } = remote;
  const branch = options.branch ?? (await repository.currentBranch());
  if (branch === undefined) {
    throw new UsageError("HEAD is on no branch, so there is none to push to.", "Name it, as in `--branch main`.");
  }
  const author = options.author ?? (await repository.user()) ?? "accession <accession@localhost>";
  const fetchPolicy = policyFetcherOf(context);
  const common = { ...options, branch, author, clock, fetchPolicy, note, warn, progress };

  if (context.runner !== undefined) {
    return publishAndPush(remote, {
      ...common,
      inWorkflow: true,
      startFrom: (tip) => Promise.resolve(tip ?? branchIsGone(branch)),
    });
  }
  return withLock(root, async () => {
    const working = workingTree(context);
    const startFrom = await localStart(repository, new FolderTree(root), author);
    await reportIgnoredFiles(repository, working, common);
    return publishAndPush(remote, { ...common, startFrom, working });
  });
}

function branchIsGone(branch: string): never {
  throw new OutsideError(`The branch ${branch} no longer exists.`, "Run the workflow on the default branch.");
}

import { FolderTree } from "../../files/folder-tree.js";
import { Remote } from "../../git/remote.js";
import { Repository } from "../../git/repository.js";
import { UsageError } from "../../model/errors.js";
import type { Publication } from "../../model/report.js";
import { updateFolder } from "../../publish/folder.js";
import { localStart } from "../../publish/local-work.js";
import { withLock } from "../../publish/lock.js";
import { planPublication, type Plan, type PlanOptions } from "../../publish/plan.js";
import { publishAndPush } from "../../publish/push.js";
import { localStamp } from "../../publish/stamp.js";
import { publicationJson } from "../../report/json.js";
import { publicationText } from "../../report/text.js";
import type { Formatted } from "../command.js";
import type { IndexBranchOption } from "../index-branch.js";
import { signingKey } from "../keys.js";
import { workingSnapshot } from "../snapshot.js";
import type { Terminal } from "../terminal.js";

export interface PublishOptions extends Formatted, IndexBranchOption {
  readonly dryRun?: boolean;
  readonly push?: boolean;
  readonly branch?: string;
  readonly strict?: boolean;
  readonly signingKey?: string;
}

export async function publishCommand(terminal: Terminal, options: PublishOptions): Promise<number> {
  const { dryRun, strict } = options;
  const planning = {
    dryRun,
    strict,
    signingKey: signingKey(terminal, options.signingKey),
    progress: terminal.progress,
  };
  const { publication } = await (options.push ? toRemote : toFolder)(terminal, options, planning);
  return printPublication(terminal, publication, options);
}

/** Returns the exit status. */
export function printPublication(
  terminal: Terminal,
  publication: Publication,
  { format, dryRun = false }: PublishOptions,
): number {
  terminal.print(
    format === "json" ? publicationJson(publication, dryRun) : publicationText(publication, dryRun, terminal.paint),
  );
  return publication.report.status === "fail" ? 1 : 0;
}

async function toFolder(terminal: Terminal, options: PublishOptions, planning: PlanOptions): Promise<Plan> {
  const { root, env, clock, progress } = terminal;
  const stamp = await localStamp(root, env, clock);
  const plan = async (): Promise<Plan> => planPublication(await workingSnapshot(terminal, options), stamp, planning);
  if (options.dryRun) return plan();
  if ((options.branch ?? options.indexBranch) !== undefined)
    throw new UsageError("A branch was named, but nothing is pushed.", "Add `--push`.");
  return updateFolder(root, plan, progress);
}

async function toRemote(
  { root, env, clock, note, fetchPolicy }: Terminal,
  options: PublishOptions,
  planning: PlanOptions,
): Promise<Plan> {
  const repository = await Repository.open(root, env);
  const branch = options.branch ?? (await repository.currentBranch());
  if (branch === undefined)
    throw new UsageError("HEAD is on no branch, so there is none to push to.", "Name it, as in `--branch main`.");
  const author = (await repository.user()) ?? "accession <accession@localhost>";
  return withLock(root, async () => {
    const startFrom = await localStart(repository, new FolderTree(root), author);
    return publishAndPush(new Remote(repository), {
      ...planning,
      indexBranch: options.indexBranch,
      branch,
      author,
      clock,
      startFrom,
      note,
      warn: note,
      fetchPolicy,
    });
  });
}

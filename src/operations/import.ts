import { proxyFrom } from "../http/connection.js";
import { Http } from "../http/http.js";
import { readGivenFile } from "../files/given-file.js";
import { OutsideError, UsageError } from "../model/errors.js";
import type { Publication } from "../model/report.js";
import { updateFolder } from "../publish/folder.js";
import { planImport } from "../publish/import.js";
import type { Planned } from "../publish/plan.js";
import { remedyFor } from "../publish/remedies.js";
import type { Signing } from "../publish/signing.js";
import { isUrl } from "../text/links.js";
import type { Context } from "./shared/context.js";
import { findIndex, requireIndexOnDisk } from "./shared/find-index.js";
import { openRemote } from "./shared/repository.js";
import { stampedSnapshot } from "./shared/working-folder.js";

const MAX_ANSWER_BYTES = 400_000_000;

export interface ImportOptions extends Signing {
  /** The file or URL with AVPR's answer to `api/v1/packages`. */
  readonly origin: string;
  /** Commits to the index's own branch and pushes it, instead of writing into the working folder. */
  readonly push: boolean;
}

export async function importReleases(context: Context, options: ImportOptions): Promise<Publication> {
  const { origin, dryRun, signingKey } = options;
  const answer = await readAnswer(context, origin);
  const plan = async (): Promise<Planned> => {
    const { snapshot, stamp } = await stampedSnapshot(context, undefined);
    return planImport(snapshot, origin, answer, stamp, { dryRun, signingKey });
  };
  if (dryRun) return (await plan()).publication;
  if (options.push) return importToBranch(context, plan);
  await requireIndexOnDisk(context);
  return (await updateFolder(context.root, plan, context.progress)).publication;
}

async function importToBranch(context: Context, plan: () => Promise<Planned>): Promise<Publication> {
  const index = await findIndex(context);
  if (index.place !== "branch") {
    throw new UsageError("The index has no branch of its own to push to.", "Leave out `--push`, and commit index/.");
  }
  const { writes, removals, publication } = await plan();
  if (writes.length + removals.length === 0) return publication;
  const remote = await openRemote(context);
  const author = (await remote.repository.user()) ?? "accession <accession@localhost>";
  const message = `Import releases as revision ${publication.revision}\n`;
  const commit = await remote.repository.createCommit({ parent: index.tip, author, message, writes, removals });
  const outcome = await remote.push(commit, index.branch);
  if (outcome.result === "pushed") return publication;
  throw new OutsideError(outcome.reason, remedyFor(outcome, { indexBranch: index.branch, inWorkflow: false }));
}

async function readAnswer({ cwd, env }: Context, origin: string): Promise<Buffer> {
  if (!isUrl(origin)) return readGivenFile(cwd, origin);
  const answer = await new Http({ proxy: proxyFrom(env) }).read(origin, MAX_ANSWER_BYTES);
  if (answer !== undefined) return answer;
  throw new OutsideError(`${origin} was not found.`, "Give the whole address, ending in `/api/v1/packages`.");
}

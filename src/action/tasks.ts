import { setOutput } from "@actions/core";
import { relativePath } from "../files/given-file.js";
import { UsageError } from "../model/errors.js";
import type { Report } from "../model/report.js";
import type { SiteTarget } from "../operations/site.js";
import { checkRegistry } from "../operations/check.js";
import type { Context } from "../operations/shared/context.js";
import { byteSize, count } from "../text/wording.js";
import type { CheckProposal, Publish } from "./event.js";
import type { Inputs } from "./inputs.js";
import { announce, log } from "./log.js";
import { checkResults, publishResults, type ActionResults } from "./results.js";

const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** Called as soon as a run has results, before any site is built. */
type OnResults = (results: ActionResults) => Promise<void>;

/** Checks a pull request or merge group; without one, the whole staging area. */
export async function checkTask(
  context: Context,
  inputs: Inputs,
  proposal: CheckProposal | undefined,
  onResults: OnResults,
): Promise<Report> {
  if (inputs.trial) refusePrivilegedJob(inputs, "trial");
  const { report, revision } = await checkRegistry(context, {
    base: undefined,
    proposal,
    indexBranch: inputs.indexBranch,
    paths: [],
    files: await matchingFiles(inputs),
    fromRevisions: true,
    strict: inputs.strict,
    fix: false,
    compile: inputs.compile,
    trial: inputs.trial,
    signingKey: inputs.signingKey,
    compare: true,
  });
  await onResults(checkResults(report, revision));
  return report;
}

/** A script could take the job's tokens. A step cannot read its permissions, but these two signs reveal write access. */
export function refusePrivilegedJob({ comment }: Inputs, what: "trial" | "script"): void {
  if (!comment && !process.env.ACTIONS_ID_TOKEN_REQUEST_TOKEN) return;
  const privilege = comment ? "`comment` needs a token that can write" : "this job has `id-token: write`";
  const hint = "Give this step a job of its own that has only `contents: read`.";
  throw new UsageError(`No ${what} is run here: ${privilege}, which a script could use.`, hint);
}

async function matchingFiles({ root, files }: Inputs): Promise<string[] | undefined> {
  if (files === "") return undefined;
  const { create } = await import("@actions/glob");
  // Patterns are relative to the working directory.
  process.chdir(root);
  const options = { followSymbolicLinks: false, matchDirectories: false, omitBrokenSymbolicLinks: false };
  const matches = await (await create(files, options)).glob();
  if (matches.length === 0) {
    announce(
      "warning",
      "The input `files` matches no file, so no package was checked. Its patterns start from the registry's root.",
    );
  }
  return matches.map((match) => relativePath(process.cwd(), match));
}

export async function publishTask(
  context: Context,
  inputs: Inputs,
  { branch, before }: Publish,
  onResults: OnResults,
): Promise<Report> {
  if (inputs.compile) log("Not compiling: a run that publishes holds a token that can write, and starts no compiler.");
  if (inputs.trial) log("No trial: a run that publishes holds a token that can write, and runs no script.");
  const { publishRegistry } = await import("../operations/publish.js");
  const { publication, site } = await publishRegistry(context, {
    dryRun: inputs.dryRun,
    strict: inputs.strict,
    onError: inputs.onError,
    signingKey: inputs.signingKey,
    push: true,
    branch,
    indexBranch: inputs.indexBranch,
    before,
    author: BOT,
    site:
      inputs.siteDir === undefined ? undefined : { out: inputs.siteDir, url: undefined, guessed: addressesOnGitHub() },
    onPublished: (outcome) => onResults(publishResults(outcome, inputs.dryRun)),
  });
  if (site !== undefined) {
    log(`Built the site: ${count(site.files, "file")}, ${byteSize(site.bytes)}.`);
    setOutput("site", site.out);
  }
  return publication.report;
}

/** The repository's page, and where GitHub Pages serves a repository that has no domain of its own. */
function addressesOnGitHub(): SiteTarget["guessed"] {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: slug = "" } = process.env;
  const [owner = "", name = ""] = slug.split("/");
  const host = `${owner.toLowerCase()}.github.io`;
  const pages = name.toLowerCase() === host ? `https://${host}` : `https://${host}/${name}`;
  return { url: server === "https://github.com" ? pages : undefined, repository: server && `${server}/${slug}` };
}

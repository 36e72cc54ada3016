import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import { errorMessage } from "../model/errors.js";
import { sha256 } from "../model/hash.js";
import { isRecord } from "../model/json-schema.js";
import { announce } from "./log.js";
import type { ActionResults } from "./results.js";

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_COMMENT_BYTES = 59_000;
const TIMEOUT_MS = 60_000;
const MAX_WAIT_SECONDS = 20;

type Octokit = ReturnType<typeof getOctokit>;

interface Thread {
  readonly owner: string;
  readonly repo: string;
  readonly issue_number: number;
}

/** Keeps one comment on a pull request up to date. If that fails, the check does not. */
export async function comment(
  results: ActionResults,
  pullRequest: number,
  token: string,
  prefix: string,
): Promise<void> {
  const [owner = "", repo = ""] = (process.env.GITHUB_REPOSITORY ?? "").split("/");
  const octokit = getOctokit(token);
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  // Given as an option, the signal would replace the request settings that carry the runner's proxy.
  octokit.hook.before("request", (options) => {
    options.request = { ...options.request, signal };
  });
  // Each registry in a repository has a comment of its own.
  const marker = prefix === "" ? "<!-- accession -->" : `<!-- accession ${sha256(prefix).slice(0, 12)} -->`;
  const post = (): Promise<void> => upsert(octokit, { owner, repo, issue_number: pullRequest }, marker, results);
  try {
    await post().catch(async (error: unknown) => {
      const seconds = retryAfter(error);
      if (!(seconds <= MAX_WAIT_SECONDS)) throw error;
      await sleep(seconds * 1000);
      await post();
    });
  } catch (error) {
    announce(
      "notice",
      `No comment was posted: ${errorMessage(error)}\nThe report is in the job summary. A comment needs \`pull-requests: write\`, which a fork's pull request never has.`,
    );
  }
}

async function upsert(octokit: Octokit, thread: Thread, marker: string, results: ActionResults): Promise<void> {
  const body = `${marker}\n${results.markdown(MAX_COMMENT_BYTES)}`;
  const { issues } = octokit.rest;
  for await (const { data } of octokit.paginate.iterator(issues.listComments, { ...thread, per_page: 100 })) {
    for (const existing of data.filter((candidate) => candidate.body?.startsWith(marker))) {
      // Anyone can write the marker, and could then edit a comment that passes for the report.
      if (existing.user?.type !== "Bot" && existing.user?.login !== (await ownLogin(octokit))) continue;
      if (existing.body !== body) {
        await issues.updateComment({ owner: thread.owner, repo: thread.repo, comment_id: existing.id, body });
      }
      return;
    }
  }
  const { checked, findings, effects = [] } = results.report;
  if (checked.length + findings.length > 0 || effects.some(({ action }) => action !== "file")) {
    await issues.createComment({ ...thread, body });
  }
}

/** The token's user name; empty unless it is a person's token. */
function ownLogin(octokit: Octokit): Promise<string> {
  return octokit.rest.users.getAuthenticated().then(
    ({ data }) => data.login,
    () => "",
  );
}

/** NaN unless the error is a rate limit that says how long to wait. */
function retryAfter(error: unknown): number {
  return isRecord(error) && isRecord(error.response) && isRecord(error.response.headers)
    ? Number(error.response.headers["retry-after"])
    : NaN;
}

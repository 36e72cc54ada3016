// The Action's jobs, each from a one-commit checkout of a local repository, as actions/checkout leaves it.
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { stage } from "./registry.js";
import { commitAll, git, once, remove, settle } from "./timing.js";

const ACTION = resolve("dist/action.js");

/** Makes the jobs for a change that adds one script to the committed registry at `root`, which has `size` of them. */
export function actionJobs(root, size) {
  const temp = `${root}-runner`;
  const origin = join(temp, "origin");
  const workspace = join(temp, "workspace");
  const site = join(temp, "site");
  const { base, head, merge } = proposeOne(root, size);
  mkdirSync(temp);
  git(temp, "clone", "-q", "--bare", "--no-local", root, origin);
  git(temp, "init", "-q", workspace);
  git(workspace, "remote", "add", "origin", pathToFileURL(origin).href);
  git(workspace, "fetch", "-q", "--depth=1", "origin", `${merge}:refs/remotes/pull/1/merge`);
  git(workspace, "checkout", "-q", "--detach", merge);
  cpSync(join(workspace, ".git"), join(temp, "fresh"), { recursive: true });

  const run = (payload, expected, env) => {
    remove(join(workspace, ".git"));
    cpSync(join(temp, "fresh"), join(workspace, ".git"), { recursive: true });
    const event = join(temp, "event.json");
    writeFileSync(event, JSON.stringify(payload));
    const runner = { GITHUB_EVENT_PATH: event, GITHUB_SHA: merge, GITHUB_WORKSPACE: workspace, RUNNER_TEMP: temp };
    return once([ACTION], expected, { ...runner, ...env });
  };
  const pullRequest = { pull_request: { number: 1, base: { sha: base }, head: { sha: head } } };
  const push = { before: base, repository: { default_branch: "main" } };
  return {
    pullRequest: () => run(pullRequest, "Checked 1 package: no findings", { GITHUB_EVENT_NAME: "pull_request" }),
    merge: () => {
      git(origin, "update-ref", "refs/heads/main", merge);
      git(origin, "prune");
      git(workspace, "reset", "-q", "--hard", merge);
      remove(site);
      settle();
      const env = { GITHUB_EVENT_NAME: "push", GITHUB_REF: "refs/heads/main", "INPUT_SITE-DIR": site };
      return run(push, "Published revision 2", env);
    },
  };
}

function proposeOne(root, size) {
  git(root, "checkout", "-qb", "change");
  stage(root, size, size + 1);
  commitAll(root);
  git(root, "checkout", "-qb", "merge", "main");
  git(root, "merge", "-q", "--no-ff", "-m", "Test merge", "change");
  git(root, "checkout", "-q", "main");
  const [base, head, merge] = git(root, "rev-parse", "main", "change", "merge").split("\n");
  return { base, head, merge };
}

/** An imitation of GitHub: a bare origin, test merges, the checkout that actions/checkout leaves, and a runner. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { cpSync } from "node:fs";
import { parse } from "yaml";
import { commitAll, git, start } from "./cli.js";
import { folder, PROJECT, read, write } from "./folders.js";

const manifest = parse(read(PROJECT, "action.yml"));

// A copy, far from any node_modules.
const installed = folder();
for (const part of ["dist", "schemas"]) cpSync(join(PROJECT, part), join(installed, part), { recursive: true });

export const TOKEN = "ghs_exampleToken0123456789";

export class Hub {
  origin = folder();
  work = folder();
  url = pathToFileURL(this.origin).href;
  node = process.execPath;
  #pulls = 0;

  constructor(files, ...initOptions) {
    git(this.origin, "init", "-q", "--bare", ...initOptions);
    git(this.origin, "config", "uploadpack.allowAnySHA1InWant", "true");
    git(this.work, "init", "-q", ...initOptions);
    git(this.work, "remote", "add", "origin", this.url);
    commitAll(write(this.work, files));
    git(this.work, "push", "-q", "origin", "main");
  }

  tip = (branch = "main") => git(this.origin, "rev-parse", branch);
  file = (path, branch = "main") => git(this.origin, "show", `${branch}:${path}`);

  /** A commit on top of main that is not pushed. `change` is files to write, or a function of the working folder. */
  #commit(change) {
    git(this.work, "fetch", "-q", "origin");
    git(this.work, "checkout", "-q", "--detach", "origin/main");
    if (typeof change === "function") change(this.work);
    else write(this.work, change);
    return commitAll(this.work);
  }

  pushEvent(before = "0".repeat(40), sha = this.tip()) {
    return { name: "push", ref: "refs/heads/main", sha, payload: { before, after: sha } };
  }

  push(change) {
    const before = this.tip();
    git(this.work, "push", "-q", "origin", `${this.#commit(change)}:refs/heads/main`);
    return this.pushEvent(before);
  }

  /** `meanwhile` runs after the branch is made and before GitHub's test merge. */
  pullRequest(change, { meanwhile, login = "contributor" } = {}) {
    const [number, base, head] = [++this.#pulls, this.tip(), this.#commit(change)];
    meanwhile?.();
    git(this.work, "fetch", "-q", "origin");
    git(this.work, "checkout", "-q", "--detach", "origin/main");
    git(this.work, "merge", "-q", "--no-ff", "-m", "Test merge", head);
    const ref = `refs/pull/${number}/merge`;
    git(this.work, "push", "-q", "origin", `HEAD:${ref}`, `${head}:refs/pull/${number}/head`);
    const pull_request = { number, user: { login }, base: { sha: base, ref: "main" }, head: { sha: head } };
    return { name: "pull_request", ref, sha: git(this.work, "rev-parse", "HEAD"), payload: { number, pull_request } };
  }

  /** Merges a pull request whose base has not moved. */
  merge({ sha }) {
    const before = this.tip();
    git(this.origin, "update-ref", "refs/heads/main", sha);
    return this.pushEvent(before);
  }

  mergeGroup(change) {
    const [base_sha, sha] = [this.tip(), this.#commit(change)];
    const ref = `refs/heads/gh-readonly-queue/main/pr-${++this.#pulls}`;
    git(this.work, "push", "-q", "origin", `${sha}:${ref}`);
    return { name: "merge_group", ref, sha, payload: { merge_group: { base_sha, head_sha: sha } } };
  }

  /** A person's clone. */
  clone(branch = "main") {
    const root = folder();
    git(root, "clone", "-q", "-b", branch, this.url, ".");
    return root;
  }

  checkout(sha) {
    const workspace = folder();
    git(workspace, "init", "-q", ...(sha.length === 64 ? ["--object-format=sha256"] : []));
    git(workspace, "remote", "add", "origin", this.url);
    git(workspace, "fetch", "-q", "--depth=1", "origin", sha);
    git(workspace, "checkout", "-q", "--detach", sha);
    return workspace;
  }

  async run(event, inputs = {}, { workspace = this.checkout(event.sha), env = {} } = {}) {
    const payload = { repository: { default_branch: "main", fork: false }, ...event.payload };
    const temp = folder({ "event.json": payload, output: "", summary: "" });
    const defaults = Object.fromEntries(Object.entries(manifest.inputs).map(([name, input]) => [name, input.default]));
    expect(Object.keys(defaults)).toEqual(expect.arrayContaining(Object.keys(inputs)));
    const given = Object.entries({ ...defaults, token: TOKEN, ...inputs }).map(([name, value]) => [
      `INPUT_${name.toUpperCase()}`,
      String(value),
    ]);
    const result = await start(this.node, [join(installed, manifest.runs.main)], {
      cwd: workspace,
      env: {
        ...Object.fromEntries(given),
        GITHUB_ACTIONS: "true",
        GITHUB_EVENT_NAME: event.name,
        GITHUB_EVENT_PATH: join(temp, "event.json"),
        GITHUB_REF: event.ref,
        GITHUB_SHA: event.sha,
        GITHUB_REPOSITORY: "example/registry",
        GITHUB_SERVER_URL: "http://127.0.0.1:1",
        GITHUB_API_URL: "http://127.0.0.1:1",
        GITHUB_WORKSPACE: workspace,
        GITHUB_OUTPUT: join(temp, "output"),
        GITHUB_STEP_SUMMARY: join(temp, "summary"),
        RUNNER_TEMP: temp,
        ...env,
      },
    }).done;
    const written = read(temp, "output").replaceAll("\r\n", "\n");
    const outputs = Object.fromEntries(
      Array.from(written.matchAll(/^(\S+)<<(\S+)\n([^]*?)\n\2$/gm), ([, name, , value]) => [name, value]),
    );
    const commands = commandsIn(result.stdout + result.stderr);
    const level = (name) => commands.filter((command) => command.name === name);
    return {
      ...result,
      workspace,
      outputs,
      commands,
      errors: level("error"),
      warnings: level("warning"),
      summary: read(temp, "summary"),
    };
  }
}

/** A hub whose first commit is published. */
export async function publishedHub(files, inputs = {}) {
  const hub = new Hub(files);
  const { status, stdout } = await hub.run(hub.pushEvent(), inputs);
  if (status !== 0) throw new Error(stdout);
  return hub;
}

/** Reads workflow commands as the runner does: `::name::` after any space, or else `##[name]` anywhere. */
function commandsIn(log) {
  const unescape = (text) => text.replace(/%(0A|0D|3A|2C|25)/g, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  return log.split(/\r\n|\r|\n/).flatMap((line) => {
    const [, name, properties = "", message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)()\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(",")
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map(unescape));
    return name === undefined ? [] : { name, message: unescape(message), ...Object.fromEntries(pairs) };
  });
}

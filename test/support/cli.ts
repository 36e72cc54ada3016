import { execFileSync, spawn } from "node:child_process";
import { join } from "node:path";
import { folder, PROJECT } from "./folders.js";

export const CLI = join(PROJECT, "dist", "cli.js");

// Throwaway repositories need no housekeeping, which costs a process after each commit, fetch and push.
const GIT_CONFIG = `[user]
name = Example Author
email = author@example.org
[init]
defaultBranch = main
[gc]
auto = 0
[maintenance]
auto = false
[receive]
autogc = false
[core]
fsync = none
`;
const home = folder({ gitconfig: GIT_CONFIG });

/** The machine's environment, without anything that would steer git, uv or accession, or slow each start of Node. */
export const ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(GITHUB_|GIT_|INPUT_|ACCESSION_|SOURCE_DATE|UV_|NODE_EXTRA_CA_CERTS)|_proxy$/i.test(name),
    ),
  ),
  GIT_CONFIG_GLOBAL: join(home, "gitconfig"),
  GIT_CONFIG_NOSYSTEM: "1",
  XDG_CONFIG_HOME: join(home, "config"),
  UV_CACHE_DIR: join(home, "uv"),
  UV_PYTHON_DOWNLOADS: "never",
  // Nothing listens here, so a test that names no index of its own reaches none.
  UV_DEFAULT_INDEX: "http://127.0.0.1:1",
  ACCESSION_CACHE: join(home, "cache"),
};

export function start(command, args, options = {}) {
  const child = spawn(command, args, { ...options, env: { ...ENV, ...options.env } });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  const done = new Promise((resolve, reject) => {
    child.on("error", reject).on("close", (status, signal) => resolve({ status, signal, ...output }));
  });
  return { child, output, done };
}

/** Runs the bundled command line. No outcome may show a stack trace. */
export async function accession(root, args, env = {}) {
  const words = typeof args === "string" ? args.split(" ") : args;
  const result = await start(process.execPath, [CLI, "-C", root, ...words], { env }).done;
  expect(result.stderr).not.toMatch(/\n\s+at .*\.js:\d+/);
  return result;
}

/** The same, for a command that must succeed. Returns what it printed. */
export async function succeed(root, args, env = {}) {
  const result = await accession(root, args, env);
  if (result.status !== 0)
    throw new Error(`accession ${args} exited with ${result.status}:\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" }).trim();
}

export function commitAll(root, message = "Change") {
  git(root, "add", "-A");
  git(root, "commit", "-q", "--allow-empty", "-m", message);
  return git(root, "rev-parse", "HEAD");
}

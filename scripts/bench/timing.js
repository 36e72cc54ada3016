// Times whole processes.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export const CLI = resolve("dist/cli.js");
const PEAK = resolve("scripts/bench/peak.cjs");
const ENV = {
  ...process.env,
  // Loading extra certificates would add to the start of every process, and flatter the ratios.
  NODE_EXTRA_CA_CERTS: undefined,
  GIT_CONFIG_GLOBAL: resolve("scripts/bench/gitconfig"),
};

export const scratch = mkdtempSync(join(tmpdir(), "accession-bench-"));
export const remove = (path) => rmSync(path, { recursive: true, force: true });

export function git(cwd, ...args) {
  return execFileSync("git", args, { cwd, env: ENV, encoding: "utf8", stdio: "pipe" }).trim();
}

export function commitAll(root) {
  git(root, "add", "-A");
  git(root, "commit", "-qm", "Change");
}

export function bytesIn(folder) {
  const stats = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return stats.filter((entry) => entry.isFile()).reduce((sum, { size }) => sum + size, 0);
}

/** One run of a program. It must print `expected`, so that a job that did nothing cannot count as fast. */
export function timed(program, args, expected, env = {}) {
  const options = { encoding: "utf8", env: { ...ENV, ...env }, maxBuffer: 2 ** 28 };
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(program, args, options);
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !stdout.includes(expected)) {
    throw new Error(`${args.join(" ")} gave ${status}:\n${stdout.slice(-2000)}${stderr}`);
  }
  return { seconds, megabytes: Number(/peak (\d+)\n$/.exec(stderr)?.[1]) / 1000 };
}

/** One run of Node, with its peak memory. */
export const once = (args, expected = "", env = {}) => timed(process.execPath, ["-r", PEAK, ...args], expected, env);

/**
 * The median time and highest peak of each job. Jobs take turns, so that a busy moment of the machine hits a job and its
 * baseline alike. Each gets the run's number, and prepares outside the clock.
 */
export function measure(runs, jobs) {
  console.error(`  ${Object.keys(jobs).join(", ")}`);
  const rounds = Array.from({ length: runs }, (_, run) => Object.values(jobs).map((job) => job(run)));
  const results = Object.keys(jobs).map((name, at) => {
    const seconds = rounds.map((round) => round[at].seconds).sort((a, b) => a - b)[runs >> 1];
    return [name, { seconds, megabytes: Math.max(...rounds.map((round) => round[at].megabytes)) }];
  });
  return Object.fromEntries(results);
}

/** Waits until what was prepared is on disk, so that writing it does not slow the next job. */
export function settle() {
  if (process.platform !== "win32") execFileSync("sync");
}

export function siteJob(root, out) {
  return () => {
    remove(out);
    settle();
    return once([CLI, "-C", root, "site", "--out", out, "--url", "https://example.org"], "Built the site");
  };
}

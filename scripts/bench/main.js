// Times whole processes on seeded registries, beside their baselines. `npm run bench -- 100 1000` picks the sizes.
import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { createHash } from "node:crypto";
import { pathToFileURL } from "node:url";
import { stage } from "./registry.js";

const SIZES = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [100, 1000, 10_000];
const [CLI, ACTION, BASELINE, PEAK] = [
  "dist/cli.js",
  "dist/action.js",
  "scripts/bench/baseline.js",
  "scripts/bench/peak.cjs",
].map((path) => resolve(path));
// Loading extra certificates would add to the start of every process, and flatter the ratios.
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const scratch = mkdtempSync(join(tmpdir(), "accession-bench-"));
const remove = (path) => rmSync(path, { recursive: true, force: true });
const git = (cwd, ...args) =>
  execFileSync("git", ["-c", "user.name=Bench", "-c", "user.email=bench@example.org", "-c", "gc.auto=0", ...args], {
    cwd,
    encoding: "utf8",
    stdio: "pipe",
  }).trim();
const bytesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((path) => statSync(join(folder, path)))
    .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);

/** One run. It must print `expected`, so that a job that did nothing cannot count as fast. */
function once(args, expected = "", env = {}) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["-r", PEAK, ...args], {
    encoding: "utf8",
    env: { ...ENV, ...env },
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 || !stdout.includes(expected))
    throw new Error(`${args.join(" ")} gave ${status}:\n${stdout.slice(-2000)}${stderr}`);
  return { seconds, megabytes: Number(/peak (\d+)\n$/.exec(stderr)[1]) / 1000 };
}

/**
 * The median time and highest peak of each job. Jobs take turns, so that a busy moment of the machine hits a job and its
 * baseline alike. Each gets the run's number, and prepares outside the clock.
 */
function measure(runs, jobs) {
  console.error(`  ${Object.keys(jobs).join(", ")}`);
  const rounds = Array.from({ length: runs }, (_, run) => Object.values(jobs).map((job) => job(run)));
  return Object.fromEntries(
    Object.keys(jobs).map((name, at) => {
      const seconds = rounds.map((round) => round[at].seconds).sort((a, b) => a - b)[runs >> 1];
      return [name, { seconds, megabytes: Math.max(...rounds.map((round) => round[at].megabytes)) }];
    }),
  );
}

/** Commits a registry, and returns a job that checks a one-file pull request from a fresh one-commit checkout. */
function pullRequestJob(root, size) {
  git(root, "init", "-q", "-b", "main");
  git(root, "config", "uploadpack.allowAnySHA1InWant", "true");
  git(root, "add", "-A");
  git(root, "commit", "-qm", "Registry");
  git(root, "checkout", "-qb", "change");
  stage(root, size, size + 1);
  git(root, "add", "-A");
  git(root, "commit", "-qm", "Change");
  git(root, "checkout", "-q", "--detach", "main");
  git(root, "merge", "-q", "--no-ff", "-m", "Test merge", "change");
  const [base, head, merge] = git(root, "rev-parse", "main", "change", "HEAD").split("\n");
  git(root, "branch", "merge");
  git(root, "checkout", "-q", "main");
  git(root, "repack", "-adq");
  const [template, workspace, event] = ["checkout", "workspace", "event.json"].map((name) => join(scratch, name));
  for (const folder of [template, workspace]) remove(folder);
  mkdirSync(template);
  git(template, "init", "-q");
  git(template, "remote", "add", "origin", pathToFileURL(root).href);
  git(template, "fetch", "-q", "--depth=1", "origin", `${merge}:refs/remotes/pull/1/merge`);
  git(template, "checkout", "-q", "--detach", merge);
  cpSync(template, workspace, { recursive: true });
  writeFileSync(event, JSON.stringify({ pull_request: { number: 1, base: { sha: base }, head: { sha: head } } }));
  const env = {
    GITHUB_EVENT_NAME: "pull_request",
    GITHUB_EVENT_PATH: event,
    GITHUB_SHA: merge,
    GITHUB_WORKSPACE: workspace,
    RUNNER_TEMP: scratch,
  };
  return () => {
    remove(join(workspace, ".git"));
    cpSync(join(template, ".git"), join(workspace, ".git"), { recursive: true });
    return once([ACTION], "Checked 1 package: no findings", env);
  };
}

const publishOne = (root, first) => (run) => {
  stage(root, first + run, first + run + 1);
  return once([CLI, "-C", root, "publish"], "Published revision");
};

function benchmark(size) {
  console.error(`${size} releases`);
  const root = join(scratch, `registry-${size}`);
  stage(root, 0, size);
  const check = () => once([CLI, "-C", root, "check"], `Checked ${size.toLocaleString("en")} packages: no findings`);
  const hashing = () => once([BASELINE, "hashing", root]);
  const results = measure(5, { avpr: () => once([BASELINE, "avpr", root]), fresh: check });
  once([CLI, "-C", root, "publish"], "Published revision 1");
  Object.assign(results, measure(15, { hashing, published: check }));
  const site = (run) => join(scratch, `site-${size}-${run}`);
  Object.assign(
    results,
    measure(3, {
      site: (run) =>
        once([CLI, "-C", root, "site", "--out", site(run), "--url", "https://example.org"], "Built the site"),
    }),
  );
  const sizes = {
    site: bytesIn(site(0)),
    index: bytesIn(join(root, "index")),
    largest: statSync(join(root, "index/rev-000001.json")).size,
  };
  Object.assign(results, measure(9, { node: () => once(["-e", "0"]), action: pullRequestJob(root, size) }));
  remove(join(root, ".git"));
  return { ...results, ...measure(7, { publish: publishOne(root, size), beside: hashing }), sizes };
}

/** An index of one-release revisions. Publishing them one by one would take minutes, so one revision is split instead. */
function manyRevisions(amount) {
  console.error(`${amount} revisions`);
  const root = join(scratch, `revisions-${amount}`);
  stage(root, 0, amount);
  once([CLI, "-C", root, "publish"]);
  const whole = JSON.parse(readFileSync(join(root, "index/rev-000001.json"), "utf8"));
  let previous = null;
  for (const [at, release] of whole.changes.releases.entries()) {
    const text = JSON.stringify({
      ...whole,
      revision: at + 1,
      previous,
      changes: { ...whole.changes, releases: [{ ...release, revision: at + 1 }] },
    });
    writeFileSync(join(root, `index/rev-${String(at + 1).padStart(6, "0")}.json`), text);
    previous = createHash("sha256").update(text).digest("hex");
  }
  remove(join(root, "index/head.json"));
  once([CLI, "-C", root, "publish"]);
  once([CLI, "-C", root, "verify"], `${amount.toLocaleString("en")} revisions`);
  return { bytes: bytesIn(join(root, "index")), ...measure(5, { publish: publishOne(root, amount) }).publish };
}

const JOBS = {
  node: "Bare Node",
  hashing: "Hashing",
  avpr: "AVPR's parser",
  action: "The Action, one-file pull request",
  published: "`check`, all published",
  fresh: "`check`, all new",
  publish: "`publish` of one release",
  beside: "Hashing, in turns with that",
  site: "`site`",
};
const cell = ({ seconds, megabytes }) => `${seconds.toFixed(seconds < 0.1 ? 3 : 2)} s, ${megabytes.toFixed(0)} MB`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const table = (head, rows) =>
  console.log([head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join(""));

try {
  const at = Object.fromEntries(SIZES.map((size) => [size, benchmark(size)]));
  const revisions = [1000, 2000].map((amount) => [amount, manyRevisions(amount)]);
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}\n`);
  table(
    ["Releases", ...SIZES],
    [
      ...Object.entries(JOBS).map(([job, label]) => [label, ...SIZES.map((size) => cell(at[size][job]))]),
      ...Object.entries({
        site: "Size of the site",
        index: "Size of the index",
        largest: "One revision with all releases",
      }).map(([what, label]) => [label, ...SIZES.map((size) => megabytes(at[size].sizes[what]))]),
    ],
  );
  table(
    ["One-release revisions", "`publish` of one more", "Size of the index"],
    revisions.map(([amount, result]) => [amount, cell(result), megabytes(result.bytes)]),
  );

  const [small, medium, large] = [at[100], at[1000], at[10_000]];
  if (small && medium && large) {
    const ratio = (a, b) => a.seconds / b.seconds;
    const ours = ["action", "published", "fresh", "publish", "site"];
    const targets = [
      ["The Action at 100 ÷ bare Node", ratio(small.action, small.node), 10],
      ["The Action at 10,000 ÷ at 100", ratio(large.action, small.action), 2],
      ["`check`, 10,000 published ÷ hashing", ratio(large.published, large.hashing), 2.5],
      ["`check`, 10,000 new ÷ AVPR's parser", ratio(large.fresh, large.avpr), 0.75],
      ["`publish` onto 10,000 ÷ hashing", ratio(large.publish, large.beside), 6],
      ["`site` at 10,000 ÷ hashing", ratio(large.site, large.hashing), 60],
      ["Size of that site, GB", large.sizes.site / 1e9, 1],
      ["Highest peak memory, GB", Math.max(...ours.map((job) => large[job].megabytes)) / 1000, 1],
      ["Steepest growth from 1,000 to 10,000", Math.max(...ours.map((job) => ratio(large[job], medium[job]))), 12],
    ];
    table(
      ["Measure", "Result", "Target", "Met"],
      targets.map(([label, value, most]) => [label, value.toFixed(2), `≤ ${most}`, value <= most ? "yes" : "no"]),
    );
  }
} finally {
  remove(scratch);
}

// The jobs on registries of scripts.
import { createHash } from "node:crypto";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { actionJobs } from "./action.js";
import { stage } from "./registry.js";
import { bytesIn, CLI, commitAll, git, measure, once, remove, scratch, settle, siteJob } from "./timing.js";

const BASELINE = resolve("scripts/bench/baseline.js");

function committedRegistry(name, size) {
  const root = join(scratch, name);
  stage(root, 0, size);
  git(root, "init", "-q");
  commitAll(root);
  settle();
  return root;
}

const publishOne = (root, first) => (run) => {
  stage(root, first + run, first + run + 1);
  commitAll(root);
  settle();
  return once([CLI, "-C", root, "publish"], "Published revision");
};

/** Each job beside its baseline, and the sizes of what they write. */
export function scriptJobs(size) {
  console.error(`${size} releases`);
  const root = committedRegistry(`registry-${size}`, size);
  const out = join(scratch, "site");
  const check = () => once([CLI, "-C", root, "check"], `Checked ${size.toLocaleString("en")} packages: no findings`);
  const hashing = () => once([BASELINE, "hashing", root]);
  const fresh = measure(5, { baseline: () => once([BASELINE, "avpr", root]), job: check });

  once([CLI, "-C", root, "publish"], "Published revision 1");
  commitAll(root);
  settle();
  const published = measure(15, { baseline: hashing, job: check });
  const site = measure(5, { baseline: hashing, job: siteJob(root, out) });
  const sizes = {
    site: bytesIn(out),
    index: bytesIn(join(root, "index")),
    largest: statSync(join(root, "index/rev-000001.json")).size,
  };
  remove(out);

  const action = actionJobs(root, size);
  settle();
  const pullRequest = measure(21, { baseline: () => once(["-e", "0"]), job: action.pullRequest });
  const merge = measure(3, { job: action.merge });
  const publish = measure(7, { baseline: hashing, job: publishOne(root, size) });
  return { fresh, published, site, pullRequest, merge, publish, sizes };
}

/** An index of one-release revisions. Publishing them one by one would take minutes, so one revision is split instead. */
export function manyRevisions(amount) {
  console.error(`${amount} revisions`);
  const root = committedRegistry(`revisions-${amount}`, amount);
  once([CLI, "-C", root, "publish"]);
  const whole = JSON.parse(readFileSync(join(root, "index/rev-000001.json"), "utf8"));
  let previous = null;
  for (const [at, release] of whole.changes.releases.entries()) {
    const revision = at + 1;
    const changes = { ...whole.changes, releases: [{ ...release, revision }] };
    const text = JSON.stringify({ ...whole, revision, previous, changes });
    writeFileSync(join(root, `index/rev-${String(revision).padStart(6, "0")}.json`), text);
    previous = createHash("sha256").update(text).digest("hex");
  }
  remove(join(root, "index/head.json"));
  once([CLI, "-C", root, "publish"]);
  once([CLI, "-C", root, "verify"], `${amount.toLocaleString("en")} revisions`);
  return measure(5, { job: publishOne(root, amount) }).job;
}

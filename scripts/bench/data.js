// The jobs on data packages.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parquetWriteBuffer } from "hyparquet-writer";
import { randomFrom } from "./registry.js";
import { CLI, commitAll, git, measure, once, remove, scratch, settle, siteJob, timed } from "./timing.js";

const SETTINGS = "Publish: true\nSummary: Leaf areas.\nLicense: CC0-1.0\nAuthors:\n  - FullName: Example Institute\n";
const COLUMNS = ["sample", "site", "date", "area", "mass", "leaves"];

function stagePackage(root, id, files) {
  const folder = join(root, "staging-area", id.split("@")[0], id);
  mkdirSync(folder, { recursive: true });
  for (const [name, content] of Object.entries({ "package.yml": SETTINGS, ...files })) {
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** Seeded measurements, of about 45 bytes a row. */
function rowsOf(amount, seed) {
  const random = randomFrom(seed);
  return Array.from({ length: amount }, (_, at) => {
    const date = `2026-0${1 + random(9)}-${10 + random(19)}`;
    return [`S-${at}`, `plot-${random(40)}`, date, random(1e6) / 1000, random(1e6) / 100, random(60)];
  });
}

const csvOf = (rows) => `${[COLUMNS, ...rows].map((row) => row.join(",")).join("\n")}\n`;

function parquetOf(rows) {
  const columnData = COLUMNS.map((name, at) => ({ name, data: rows.map((row) => row[at]) }));
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}

/** 50 packages of two releases, each with a CSV and a Parquet table of 10,000 rows. */
export function siteWithTables() {
  const root = join(scratch, "tables");
  const out = join(scratch, "site");
  for (let at = 0; at < 100; at++) {
    const files = { "leaves.csv": csvOf(rowsOf(10_000, at)), "roots.parquet": parquetOf(rowsOf(10_000, 100 + at)) };
    stagePackage(root, `trial-${at >> 1}@1.${at % 2}.0`, files);
  }
  once([CLI, "-C", root, "publish"], "Published revision 1");
  const { site } = measure(3, { site: siteJob(root, out) });
  const page = readFileSync(join(out, "package/trial-0/index.html"), "utf8");
  if (page.split("<td>S-9</td>").length !== 3) throw new Error("The page does not show the rows of both tables.");
  return site;
}

const DESCRIBE = `import sys, pandas
print(sum(int(pandas.read_csv(path).describe()["area"]["count"]) for path in sys.argv[1:]), "rows")`;

function hashOf(folder) {
  const hash = createHash("sha256");
  for (const path of readdirSync(folder, { recursive: true }).sort()) {
    if (statSync(join(folder, path)).isFile()) hash.update(path).update(readFileSync(join(folder, path)));
  }
  return hash.digest("hex");
}

/** The site of 100 CSV tables of 10,000 rows, and pandas over the same files. Nothing if `python` has no pandas. */
export function siteAgainstPandas(python) {
  if (spawnSync(python, ["-c", "import pandas"]).status !== 0) return undefined;
  const root = join(scratch, "csv-tables");
  const out = join(scratch, "site");
  const paths = Array.from({ length: 100 }, (_, at) => {
    const folder = stagePackage(root, `trial-${at >> 1}@1.${at % 2}.0`, { "leaves.csv": csvOf(rowsOf(10_000, at)) });
    return join(folder, "leaves.csv");
  });
  once([CLI, "-C", root, "publish"], "Published revision 1");
  const hashes = new Set();
  const results = measure(7, {
    job() {
      const result = siteJob(root, out)();
      hashes.add(hashOf(out));
      return result;
    },
    baseline: () => timed(python, ["-c", DESCRIBE, ...paths], "1000000 rows"),
  });
  const page = readFileSync(join(out, "package/trial-0/index.html"), "utf8");
  if (page.split('aria-label="Histogram').length !== 5) throw new Error("The page does not show four histograms.");
  if (hashes.size > 1) throw new Error("The site differs from one build to the next.");
  return results;
}

/** A committed package of ten CSV files of 40 MB, pushed to an empty origin by `publish --push` and by git alone. */
export function pushOfData() {
  const root = join(scratch, "large");
  const origin = join(scratch, "large-origin");
  for (let at = 0; at < 10; at++) {
    const text = csvOf(rowsOf(950_000, at));
    stagePackage(root, "survey@1.0.0", {
      [`part-${at}.csv`]: text.slice(0, text.indexOf("\n", 40e6) + 1 || undefined),
    });
  }
  git(root, "init", "-q");
  git(root, "remote", "add", "origin", pathToFileURL(origin).href);
  commitAll(root);
  const commit = git(root, "rev-parse", "HEAD");
  const fromStart = (job) => () => {
    remove(origin);
    git(scratch, "init", "-q", "--bare", origin);
    git(root, "reset", "-q", "--hard", commit);
    settle();
    return job();
  };
  // Like accession, it is told to seek no deltas between large files. That alone would take minutes.
  const gitPush = `child_process.execSync("git -c core.bigFileThreshold=16m push -q origin main", { cwd: ${JSON.stringify(root)} })`;
  return measure(1, {
    git: fromStart(() => once(["-e", gitPush])),
    push: fromStart(() => once([CLI, "-C", root, "publish", "--push"], "Published revision 1")),
  });
}

/** One microdata dataset, in which each row is of its own unit. */
export function checkOfMicrodata(rows) {
  const root = join(scratch, `microdata-${rows}`);
  const text = [{ languageCode: "en", value: "Leaves" }];
  const metadata = {
    temporalityType: "EVENT",
    sensitivityLevel: "PUBLIC",
    populationDescription: text,
    subjectFields: [text],
    dataRevision: { description: text },
    identifierVariables: [{ unitType: "KOMMUNE" }],
    measureVariables: [{ name: text, description: text, dataType: "LONG", valueDomain: { description: text } }],
  };
  const lines = Array.from({ length: rows }, (_, at) => `u${at};${at % 60};2020-01-01;2020-12-31;\n`);
  stagePackage(root, "leaves@1.0.0", { "LEAVES.json": JSON.stringify(metadata), "LEAVES.csv": lines.join("") });
  return measure(3, { microdata: () => once([CLI, "-C", root, "check"], "leaves@1.0.0") }).microdata;
}

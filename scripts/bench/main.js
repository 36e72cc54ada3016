// Prints the figures of docs/performance.md. `npm run bench -- 100 1000 data` picks sizes of registry, and the other jobs.
import { cpus } from "node:os";
import { checkOfMicrodata, pushOfData, siteAgainstPandas, siteWithTables } from "./data.js";
import { manyRevisions, scriptJobs } from "./scripts.js";
import { remove, scratch } from "./timing.js";

// AVPR has 43 scripts.
const CHOSEN =
  process.argv.length > 2 ? process.argv.slice(2) : ["43", "100", "1000", "10000", "revisions", "data", "pandas"];
const SIZES = CHOSEN.map(Number).filter(Number.isInteger);

const JOBS = {
  pullRequest: ["The Action checks a one-file pull request", "bare Node"],
  merge: ["The Action publishes it and builds the site"],
  published: ["`check`, all published", "hashing"],
  fresh: ["`check`, all new", "AVPR's parser"],
  publish: ["`publish` of one release", "hashing"],
  site: ["`site`", "hashing"],
};
const WRITTEN = { site: "Size of the site", index: "Size of the index", largest: "One revision with all releases" };

const time = ({ seconds }) => `${seconds.toPrecision(seconds < 10 ? 2 : 3)} s`;
const cell = (result) => `${time(result)}, ${result.megabytes.toFixed(0)} MB`;
const ratio = ({ job, baseline }) => job.seconds / baseline.seconds;

function printTable(head, rows) {
  console.log([head, head.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |\n`).join(""));
}

function printScriptJobs(at) {
  const row = (label, cellAt) => [label, ...SIZES.map((size) => cellAt(at[size]))];
  const jobs = Object.entries(JOBS).map(([name, [label]]) => row(label, (results) => cell(results[name].job)));
  const written = Object.entries(WRITTEN).map(([name, label]) =>
    row(label, ({ sizes }) => `${(sizes[name] / 1e6).toFixed(1)} MB`),
  );
  printTable(["Releases", ...SIZES], [...jobs, ...written]);

  const compared = Object.entries(JOBS).filter(([, [, baseline]]) => baseline !== undefined);
  const ratios = compared.map(([name, [label, baseline]]) =>
    row(`${label} ÷ ${baseline}`, (results) => `${ratio(results[name]).toFixed(2)} × ${time(results[name].baseline)}`),
  );
  printTable(["Releases", ...SIZES], ratios);
}

function printTargets(small, large) {
  const peaks = Object.keys(JOBS).map((name) => large[name].job.megabytes);
  const targets = [
    ["`site` at 10,000 ÷ hashing", ratio(large.site), 30],
    ["Size of that site, GB", large.sizes.site / 1e9, 0.55],
    ["`check`, 10,000 new ÷ AVPR's parser", ratio(large.fresh), 0.6],
    ["`check`, 10,000 published ÷ hashing", ratio(large.published), 2],
    ["`publish` onto 10,000 ÷ hashing", ratio(large.publish), 3],
    ["A pull request at 100 ÷ bare Node", ratio(small.pullRequest), 5],
    ["The same at 10,000 ÷ at 100", ratio(large.pullRequest) / ratio(small.pullRequest), 1.3],
    ["Highest peak memory, GB", Math.max(...peaks) / 1000, 1],
  ];
  printTable(
    ["Measure", "Result", "Target", "Met"],
    targets.map(([label, value, most]) => [label, value.toFixed(3), `≤ ${most}`, value <= most ? "yes" : "no"]),
  );
}

function printPandas() {
  const python = process.env.PYTHON ?? "python3";
  const results = siteAgainstPandas(python);
  if (results === undefined) {
    console.log(`Skipped the comparison with pandas, which ${python} does not have. Set PYTHON to one that does.`);
    return;
  }
  const row = [
    "`site` with 100 CSV tables of 10,000 rows",
    cell(results.job),
    time(results.baseline),
    ratio(results).toFixed(2),
  ];
  printTable(["Job", "Time, peak memory", "pandas", "Ratio"], [row]);
}

function otherJobs() {
  const jobs = [];
  if (CHOSEN.includes("revisions")) {
    for (const amount of [1000, 2000]) jobs.push([`\`publish\` onto ${amount} revisions`, cell(manyRevisions(amount))]);
  }
  if (CHOSEN.includes("data")) {
    jobs.push(["`site` with 200 tables to show", cell(siteWithTables())]);
    for (const rows of [1e5, 1e6]) jobs.push([`\`check\` of ${rows} microdata rows`, cell(checkOfMicrodata(rows))]);
    const { git, push } = pushOfData();
    jobs.push(["`publish --push` of 400 MB", cell(push)], ["`git push` of the same commit", time(git)]);
  }
  return jobs;
}

try {
  const at = Object.fromEntries(SIZES.map((size) => [size, scriptJobs(size)]));
  const others = otherJobs();
  console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0].model}\n`);
  if (SIZES.length > 0) printScriptJobs(at);
  if (others.length > 0) printTable(["Job", "Time, peak memory"], others);
  if (CHOSEN.includes("pandas")) printPandas();
  if (at[100] && at[10_000]) printTargets(at[100], at[10_000]);
} finally {
  remove(scratch);
}

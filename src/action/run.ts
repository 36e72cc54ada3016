import { relative, sep } from "node:path";
import { setOutput } from "@actions/core";
import { check, reportOf, type Snapshot } from "../check/check.js";
import { changeSnapshot, narrow, wholeSnapshot } from "../check/snapshot.js";
import type { Environment } from "../git/process.js";
import { Remote } from "../git/remote.js";
import { Repository } from "../git/repository.js";
import { asAccessionError, ConfigurationError, OutsideError, type AccessionError } from "../model/errors.js";
import { createReport } from "../model/report.js";
import { publishAndPush } from "../publish/push.js";
import { reportMarkdown } from "../report/markdown.js";
import { prose } from "../report/markup.js";
import { findingsText } from "../report/text.js";
import { FolderTree } from "../store/folder-tree.js";
import { readTask, type Publishing, type Task } from "./event.js";
import { readInputs, type Inputs } from "./inputs.js";
import { annotate, announce, log } from "./log.js";
import { proposedChange } from "./proposal.js";
import { checkResults, handOn, publishResults, writeSummary, type Results } from "./results.js";

const BOT = "github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>";

/** Runs the Action and returns its exit status. */
export async function run(): Promise<number> {
  let prefix = "";
  try {
    const inputs = readInputs();
    const task = readTask(inputs.mode);
    if (task.kind === "skip") {
      log(`Nothing to do: ${task.why}.`);
      setOutput("status", "pass");
      setOutput("published", "[]");
      return 0;
    }
    const remote = await connect(inputs);
    prefix = remote.repository.prefix;
    const results = task.kind === "publish" ? await publish(remote, inputs, task) : await review(remote, inputs, task);
    await handOn(results, prefix);
    return results.report.status === "fail" ? 1 : 0;
  } catch (error) {
    setOutput("status", "fail");
    setOutput("published", "[]");
    const known = asAccessionError(error);
    if (known !== undefined) return fail(known, prefix);
    announce(
      "error",
      `accession met a bug. Please report it with this text:\n${error instanceof Error ? (error.stack ?? "") : String(error)}`,
    );
    return 3;
  }
}

/** What child processes get: no input, since those hold the token and the signing key. */
function childEnvironment(): Environment {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith("INPUT_"));
  return { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: "0" };
}

async function connect({ root, token }: Inputs): Promise<Remote> {
  const serverUrl = process.env.GITHUB_SERVER_URL ?? "https://github.com";
  const credentials = token === undefined ? undefined : { serverUrl, token };
  return new Remote(await Repository.open(root, childEnvironment()), { credentials, tipsOnly: true });
}

async function review(
  remote: Remote,
  inputs: Inputs,
  task: Exclude<Task, Publishing | { kind: "skip" }>,
): Promise<Results> {
  if (task.kind === "check") log(`Checking without publishing, because ${task.why}.`);
  const whole =
    task.kind === "check"
      ? await wholeSnapshot(new FolderTree(inputs.root))
      : await changeSnapshot(await proposedChange(remote, task));
  const snapshot = await narrowToFiles(whole, inputs);
  return checkResults(reportOf(await check(snapshot), inputs.strict), snapshot.published.revision);
}

async function narrowToFiles(snapshot: Snapshot, { root, files }: Inputs): Promise<Snapshot> {
  if (files === "") return snapshot;
  const { create } = await import("@actions/glob");
  // Patterns are relative to the working directory.
  process.chdir(root);
  const matches = await (
    await create(files, { followSymbolicLinks: false, matchDirectories: false, omitBrokenSymbolicLinks: false })
  ).glob();
  if (matches.length === 0)
    announce(
      "warning",
      "The input `files` matches no file, so no package was checked. Its patterns start from the registry's root.",
    );
  return narrow(
    snapshot,
    matches.map((match) => relative(process.cwd(), match).split(sep).join("/")),
  );
}

async function publish(remote: Remote, { strict, dryRun }: Inputs, { branch }: Publishing): Promise<Results> {
  const startFrom = (tip: string | undefined): Promise<string> =>
    tip === undefined
      ? Promise.reject(
          new OutsideError(`The branch ${branch} no longer exists.`, "Run the workflow on the default branch."),
        )
      : Promise.resolve(tip);
  const clock = { epoch: process.env.SOURCE_DATE_EPOCH, now: new Date() };
  const plan = await publishAndPush(remote, { branch, author: BOT, clock, strict, dryRun, startFrom, note: log });
  return publishResults(plan.publication, dryRun);
}

async function fail(error: AccessionError, prefix: string): Promise<number> {
  if (error instanceof ConfigurationError) {
    log(findingsText(error.findings));
    annotate(error.findings, prefix);
    await writeSummary(reportMarkdown(createReport({ checked: [], findings: error.findings, pending: [] }), 500_000));
  } else {
    announce("error", `${error.message}\n${error.hint}`);
    await writeSummary(
      `## ❌ accession could not finish\n\n**Cause:** ${prose(error.message)}\n\n💡 ${prose(error.hint)}\n`,
    );
  }
  return error.exitStatus;
}

import { setOutput } from "@actions/core";
import { Remote } from "../git/remote.js";
import { Repository } from "../git/repository.js";
import { asAccessionError, ConfigurationError, describeBug, type AccessionError } from "../model/errors.js";
import { createReport } from "../model/report.js";
import { reportMarkdown } from "../report/markdown.js";
import { prose } from "../report/markup.js";
import { findingsText } from "../report/text.js";
import { readTask, type Task } from "./event.js";
import { childEnvironment, readInputs, type Inputs } from "./inputs.js";
import { annotate, announce, log } from "./log.js";
import { handOn, writeSummary, type Results } from "./results.js";
import { checkEverything, checkProposal, publish, type Connect } from "./tasks.js";

/** Runs the Action and returns its exit status. */
export async function run(): Promise<number> {
  let prefix = "";
  // The last value of an output counts. This one keeps fromJSON() working after any failure.
  setOutput("published", "[]");
  try {
    const inputs = readInputs();
    const task = readTask(inputs.mode);
    if (task.kind === "skip") {
      log(`Nothing to do: ${task.why}.`);
      setOutput("status", "pass");
      return 0;
    }
    const repository = await Repository.find(inputs.root, childEnvironment());
    prefix = repository?.prefix ?? "";
    const results = await carryOut(task, inputs, connector(repository, inputs));
    await handOn(results, prefix);
    await results.afterwards?.();
    if (inputs.comment && task.kind === "pull-request" && task.number !== undefined && inputs.token !== undefined) {
      await (await import("./comment.js")).comment(results, task.number, inputs.token, prefix);
    }
    return results.report.status === "fail" ? 1 : 0;
  } catch (error) {
    setOutput("status", "fail");
    const known = asAccessionError(error);
    if (known !== undefined) return fail(known, prefix);
    announce("error", describeBug(error));
    return 3;
  }
}

function carryOut(task: Exclude<Task, { kind: "skip" }>, inputs: Inputs, connect: Connect): Promise<Results> {
  if (task.kind === "publish") return publish(connect, inputs, task);
  if (task.kind !== "check") return checkProposal(connect, inputs, task);
  log(`Checking without publishing, because ${task.why}.`);
  return checkEverything(connect, inputs);
}

function connector(repository: Repository | undefined, { root, token }: Inputs): Connect {
  const serverUrl = process.env.GITHUB_SERVER_URL ?? "https://github.com";
  const credentials = token === undefined ? undefined : { serverUrl, token };
  // Where there is no repository, opening it again fails with git's reason.
  return async () =>
    new Remote(repository ?? (await Repository.open(root, childEnvironment())), { credentials, tipsOnly: true });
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

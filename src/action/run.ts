import { setOutput } from "@actions/core";
import { asAccessionError, ConfigurationError, describeBug, type AccessionError } from "../model/errors.js";
import { createReport, type Report } from "../model/report.js";
import type { Context } from "../operations/shared/context.js";
import { rootInRepository } from "../operations/shared/repository.js";
import { reportMarkdown } from "../report/markdown.js";
import { prose } from "../report/markup.js";
import { findingsText } from "../report/text.js";
import { readTask, type RegistryTask } from "./event.js";
import { contextOf, readInputs, type Inputs } from "./inputs.js";
import { annotate, announce, log } from "./log.js";
import { writeResults, writeSummary, type ActionResults } from "./results.js";
import { checkTask, publishTask } from "./tasks.js";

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
    const context = contextOf(inputs);
    prefix = await rootInRepository(context);
    if (task.kind === "run") {
      const { validateTask } = await import("./validate.js");
      return (await validateTask(context, inputs)) === "fail" ? 1 : 0;
    }
    const report = await runTask(task, context, inputs, prefix);
    return report.status === "fail" ? 1 : 0;
  } catch (error) {
    setOutput("status", "fail");
    const known = asAccessionError(error);
    if (known !== undefined) return fail(known, prefix);
    announce("error", describeBug(error));
    return 3;
  }
}

function runTask(task: RegistryTask, context: Context, inputs: Inputs, prefix: string): Promise<Report> {
  const write = (results: ActionResults): Promise<void> => writeResults(results, prefix);
  if (task.kind === "publish") return publishTask(context, inputs, task, write);
  if ("why" in task) {
    log(`Checking without publishing, because ${task.why}.`);
    return checkTask(context, inputs, undefined, write);
  }
  return checkTask(context, inputs, task, async (results) => {
    await write(results);
    if (!inputs.comment || task.number === undefined || inputs.token === undefined) return;
    const { comment } = await import("./comment.js");
    await comment(results, task.number, inputs.token, prefix);
  });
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

/** `mode: run`, which validates the ARC that the workflow runs in. */
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { setOutput } from "@actions/core";
import { ConfigurationError } from "../model/errors.js";
import { releaseId } from "../model/release.js";
import { RESULTS, statusOf } from "../model/run.js";
import { runPackages } from "../operations/run.js";
import type { Context } from "../operations/shared/context.js";
import { refuseScriptsNearSecrets } from "../operations/shared/near-secrets.js";
import { validationMarkdown } from "../report/markdown.js";
import { outcomeOf, runsJson, runText } from "../report/runs.js";
import { PLAIN } from "../report/text.js";
import type { Inputs } from "./inputs.js";
import { announce, log } from "./log.js";
import { MAX_SUMMARY_BYTES, writeSummary } from "./results.js";
import { refusePrivilegedJob } from "./tasks.js";

/** A script that never ends a line must not fill the memory. */
const MAX_HELD_CHARACTERS = 10_000;

/** Logs what scripts print, by whole lines and marked as theirs. */
class ScriptLog {
  #held = "";

  readonly add = (text: string): void => {
    const lines = (this.#held + text).split(/\r?\n/);
    this.#held = lines.pop() ?? "";
    for (const line of lines) log(`| ${stripVTControlCharacters(line)}`);
    if (this.#held.length > MAX_HELD_CHARACTERS) this.endLine();
  };

  endLine(): void {
    if (this.#held !== "") this.add("\n");
  }
}

export async function validateTask(context: Context, inputs: Inputs): Promise<"pass" | "fail"> {
  refusePrivilegedJob(inputs, "script");
  await refuseScriptsNearSecrets(context, inputs.signingKey);
  // Outside the ARC, which could hold old results, or a link in their place.
  const out = mkdtempSync(join(process.env.RUNNER_TEMP ?? tmpdir(), "accession-"));
  const scriptLog = new ScriptLog();
  const result = await runPackages(context, {
    wanted: undefined,
    arc: inputs.root,
    out,
    registry: inputs.registry,
    at: undefined,
    preview: false,
    asPublished: inputs.asPublished,
    cleanEnv: true,
    keys: [],
    inputs: new Map(),
    timeoutSeconds: inputs.timeoutSeconds,
    onOutput: scriptLog.add,
    onRun: (run) => {
      scriptLog.endLine();
      log(runText(run, PLAIN));
      if (!run.passed) announce("error", `${releaseId(run)} ${outcomeOf(run)}. The job's summary has the details.`);
    },
  });
  if ("refusals" in result) throw new ConfigurationError(result.refusals);

  const status = statusOf(result.runs);
  const report = join(out, "report.json");
  writeFileSync(report, runsJson(result.runs));
  await writeSummary(validationMarkdown(result, MAX_SUMMARY_BYTES));
  setOutput("status", status);
  setOutput("report", report);
  setOutput("results", result.runs.length === 0 ? "" : join(out, RESULTS));
  return status;
}

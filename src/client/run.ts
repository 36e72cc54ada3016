import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import type { Environment } from "../model/environment.js";
import { OutsideError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { languageOf } from "../model/language.js";
import { releaseId, type Release } from "../model/release.js";
import type { Run } from "../model/run.js";
import { runProcess, type ProcessResult } from "../runtime/subprocess.js";
import { HOW_TO_GET, isTooOld, PYTHON, QUIET_DOTNET, versionOf } from "../runtime/toolchain.js";
import { readResults, RESULT_FILES, resultsFolder } from "./results.js";
import { unresolvedDependency } from "./unresolved.js";

/** A script on disk, ready to be started. */
export interface Runnable extends Pick<Release, "name" | "version" | "dependencies" | "requiresPython"> {
  readonly file: string;
  /** The arguments for its declared inputs. */
  readonly inputs: readonly string[];
}

export interface RunOptions {
  /** Absolute paths. */
  readonly arc: string;
  readonly out: string;
  readonly timeoutSeconds: number;
  readonly env: Environment;
  readonly onOutput?: (text: string) => void;
}

export interface Execution extends Pick<ProcessResult, "status"> {
  /** The end of what it printed. */
  readonly ending: string;
  /** Set if it never started: why a dependency could not be had. */
  readonly unresolved: string | undefined;
}

/** What would run a script is not installed. */
export class MissingToolchain extends OutsideError {}

export const CHECK_DEPENDENCIES =
  "Check each dependency's name and version, and that this machine can reach where they are served.";

/** This much is kept of each end of a script's output. */
const KEPT_CHARACTERS = 20_000;

async function interpreter(script: Runnable, env: Environment): Promise<[string, ...string[]]> {
  const { file, dependencies = [], requiresPython } = script;
  const lacking = (what: string, hint: string): MissingToolchain =>
    new MissingToolchain(`${releaseId(script)} needs ${what}.`, hint);
  if (languageOf(file) === "FSharp") {
    if (await versionOf("dotnet", env)) return ["dotnet", "fsi"];
    throw lacking("the .NET SDK (dotnet), which is not installed", HOW_TO_GET.dotnet);
  }
  if (await versionOf("uv", env)) return ["uv", "run", "--no-project"];
  if (dependencies.length > 0) throw lacking("uv for its dependencies, and that is not installed", HOW_TO_GET.uv);
  const python = await versionOf(PYTHON, env);
  if (python === undefined) throw lacking(`uv or ${PYTHON}, and neither is installed`, HOW_TO_GET.uv);
  if (isTooOld(python, requiresPython)) {
    throw lacking(
      `Python ${requiresPython ?? ""}, and this is ${python.join(".")}`,
      `${HOW_TO_GET.uv} It fetches the right Python.`,
    );
  }
  return [PYTHON];
}

/** Executes a script as arc-validate does. No CQC hook is called. */
export async function execute(script: Runnable, options: RunOptions): Promise<Execution> {
  const { arc, out, timeoutSeconds, env, onOutput } = options;
  const [command, ...before] = await interpreter(script, env);
  mkdirSync(out, { recursive: true });
  // Or an earlier run's files would pass for this one's.
  for (const name of RESULT_FILES) rmSync(join(out, resultsFolder(script), name), { force: true });
  const args = [...before, script.file, "-i", arc, "-o", out, ...script.inputs];
  let beginning = "";
  let ending = "";
  const { status } = await runProcess(command, args, {
    env: { ...env, ...QUIET_DOTNET },
    // Many published scripts ignore -i and read their working folder.
    cwd: arc,
    timeoutMs: timeoutSeconds * 1000,
    onOutput: (text) => {
      beginning += text.slice(0, KEPT_CHARACTERS - beginning.length);
      ending = (ending + text).slice(-KEPT_CHARACTERS);
      onOutput?.(text);
    },
  });
  const failed = typeof status === "number" && status !== 0;
  return { status, ending, unresolved: failed ? unresolvedDependency(command, beginning) : undefined };
}

export function describeExit(status: Execution["status"], timeoutSeconds: number): string {
  if (status === "timeout") return `The script timed out, and was stopped after ${timeoutSeconds} s.`;
  return `The script ended with ${typeof status === "number" ? `exit status ${status}` : "a signal"}.`;
}

/** Executes a script, then checks what it wrote. */
export async function runScript(script: Runnable, options: RunOptions): Promise<Run> {
  const execution = await execute(script, options);
  const results = await readResults(new FolderTree(options.out), script);
  const findings = execution.status === 0 ? results.findings : [exitFinding(script, execution, options)];
  return {
    ...results,
    findings,
    name: script.name,
    version: script.version,
    folder: join(options.out, resultsFolder(script)),
    passed: findings.length === 0 && results.summary?.Critical.HasFailures === false,
  };
}

function exitFinding(script: Runnable, { status, unresolved }: Execution, { timeoutSeconds }: RunOptions): Finding {
  const place = { file: resultsFolder(script) };
  if (unresolved !== undefined) {
    const message = `The script did not start, because a dependency could not be had: ${unresolved}.`;
    return finding("result", place, message, CHECK_DEPENDENCIES);
  }
  const hint =
    status === "timeout"
      ? "Allow it longer with `--timeout`."
      : "Its own output is above. A script exits with 0 even when cases fail.";
  return finding("result", place, describeExit(status, timeoutSeconds), hint);
}

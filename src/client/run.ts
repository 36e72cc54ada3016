import { mkdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import type { Environment } from "../model/environment.js";
import { OutsideError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { languageOf } from "../model/language.js";
import { releaseId, type Release } from "../model/release.js";
import type { Run } from "../model/run.js";
import { fsiArguments } from "../runtime/fsi-arguments.js";
import { runProcess, type ProcessResult } from "../runtime/subprocess.js";
import { HOW_TO_GET, isTooOld, PYTHON, QUIET_DOTNET, versionOf } from "../runtime/toolchain.js";
import { readResults, RESULT_FILES, resultsFolder } from "./results.js";
import { unresolvedDependency } from "./unresolved.js";

/** A script in a scratch folder, ready to be started. */
export interface Runnable extends Pick<Release, "name" | "version" | "dependencies" | "requiresPython"> {
  readonly file: string;
  /** The arguments for its declared inputs. */
  readonly inputs: readonly string[];
  /** Set for a release. */
  readonly publishedAt?: string;
  /** Python's dependencies are resolved as they stood at this time. */
  readonly asOf?: string;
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
  const { file, dependencies = [], requiresPython, asOf } = script;
  const lacking = (what: string, hint: string): MissingToolchain =>
    new MissingToolchain(`${releaseId(script)} needs ${what}.`, hint);
  if (languageOf(file) === "FSharp") {
    if (await versionOf("dotnet", env)) return ["dotnet"];
    throw lacking("the .NET SDK (dotnet), which is not installed", HOW_TO_GET.dotnet);
  }
  const dated = asOf === undefined ? [] : ["--exclude-newer", asOf];
  if (await versionOf("uv", env)) return ["uv", "run", "--no-project", ...dated];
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
  const given = ["-i", arc, "-o", out, ...script.inputs];
  const args =
    command === "dotnet"
      ? await fsiArguments(script.file, given, dirname(script.file))
      : [...before, script.file, ...given];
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

function exitFinding(script: Runnable, execution: Execution, { timeoutSeconds }: RunOptions): Finding {
  const { status, unresolved, ending } = execution;
  const place = { file: resultsFolder(script) };
  if (unresolved !== undefined) {
    const message = `The script did not start, because a dependency could not be had: ${unresolved}.`;
    return finding("unresolved-dependency", place, message, CHECK_DEPENDENCIES + asPublishedHint(script));
  }
  const message = describeExit(status, timeoutSeconds);
  if (status === "timeout") return finding("result", place, message, "Allow it longer with `--timeout`.");
  const more = /^(ImportError|ModuleNotFoundError)\b/m.test(ending) ? asPublishedHint(script) : "";
  return finding(
    "result",
    place,
    message,
    `Its own output is above. A script exits with 0 even when cases fail.${more}`,
  );
}

/** A script pins what it names, but what those need can have moved on since. */
function asPublishedHint({ file, publishedAt, asOf, dependencies = [] }: Runnable): string {
  const wouldChange = languageOf(file) === "Python" && dependencies.length > 0 && asOf === undefined;
  if (publishedAt === undefined || !wouldChange) return "";
  return ` \`--as-published\` uses the dependencies as they were on ${publishedAt.slice(0, 10)}.`;
}

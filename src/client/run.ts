import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FolderTree } from "../files/folder-tree.js";
import type { Environment } from "../model/environment.js";
import { OutsideError } from "../model/errors.js";
import { finding } from "../model/finding.js";
import { languageOf } from "../model/language.js";
import { releaseId, type Release } from "../model/release.js";
import type { Run } from "../model/run.js";
import { runProcess } from "../runtime/subprocess.js";
import { HOW_TO_GET, isTooOld, PYTHON, QUIET_DOTNET, versionOf } from "../runtime/toolchain.js";
import { readResults, RESULT_FILES, resultsFolder } from "./results.js";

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
  readonly onOutput: (text: string) => void;
}

async function interpreter(script: Runnable, env: Environment): Promise<[string, ...string[]]> {
  const { file, dependencies = [], requiresPython } = script;
  const lacking = (what: string, hint: string): OutsideError =>
    new OutsideError(`${releaseId(script)} needs ${what}.`, hint);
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

/** Executes a script as arc-validate does, then checks what it wrote. No CQC hook is called. */
export async function runScript(
  script: Runnable,
  { arc, out, timeoutSeconds, env, onOutput }: RunOptions,
): Promise<Run> {
  const [command, ...before] = await interpreter(script, env);
  const folder = join(out, resultsFolder(script));
  mkdirSync(out, { recursive: true });
  // Or an earlier run's files would pass for this one's.
  for (const name of RESULT_FILES) rmSync(join(folder, name), { force: true });
  const args = [...before, script.file, "-i", arc, "-o", out, ...script.inputs];
  // Many published scripts ignore -i and read their working folder.
  const { status } = await runProcess(command, args, {
    env: { ...env, ...QUIET_DOTNET },
    cwd: arc,
    timeoutMs: timeoutSeconds * 1000,
    onOutput,
  });
  const results = await readResults(new FolderTree(out), script);
  const [message, hint] =
    status === "timeout"
      ? [`The script timed out, and was stopped after ${timeoutSeconds} s.`, "Allow it longer with `--timeout`."]
      : [
          `The script ended with ${typeof status === "number" ? `exit status ${status}` : "a signal"}.`,
          "Its own output is above. A script exits with 0 even when cases fail.",
        ];
  const findings =
    status === 0 ? results.findings : [finding("result", { file: resultsFolder(script) }, message, hint)];
  return {
    ...results,
    findings,
    name: script.name,
    version: script.version,
    folder,
    passed: findings.length === 0 && results.summary?.Critical.HasFailures === false,
  };
}

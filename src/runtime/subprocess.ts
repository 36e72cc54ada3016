import { spawn } from "node:child_process";
import { onExit } from "signal-exit";
import type { Environment } from "../model/environment.js";
import { errorCode } from "../model/errors.js";

export interface ProcessOptions {
  readonly env: Environment;
  readonly cwd?: string;
  readonly input?: string;
  readonly timeoutMs: number;
  /** Takes the output as it comes, instead of it being collected. */
  readonly onOutput?: (text: string) => void;
}

export interface ProcessResult {
  /** The exit status, or why there is none. */
  readonly status: number | "missing" | "timeout" | "killed";
  /** Standard output and standard error together. */
  readonly output: string;
  /** The start of standard output alone, for an answer that a warning must not be mixed into. */
  readonly stdout: string;
}

const MAX_OUTPUT_CHARACTERS = 20_000_000;
const MAX_STDOUT_CHARACTERS = 10_000;

/** Runs a program, never through a shell. When it ends or runs out of time, whatever it started is ended too. */
export function runProcess(command: string, args: readonly string[], options: ProcessOptions): Promise<ProcessResult> {
  const grouped = process.platform !== "win32";
  const child = spawn(command, args, { cwd: options.cwd, env: options.env, detached: grouped, windowsHide: true });
  const killAll = (): void => {
    if (child.pid === undefined) return;
    try {
      if (grouped) process.kill(-child.pid, "SIGKILL");
      else if (child.exitCode === null) {
        spawn("taskkill", ["/pid", String(child.pid), "/t", "/f"]).on("error", () => child.kill());
      }
    } catch (error) {
      if (!["ESRCH", "EPERM"].includes(errorCode(error) ?? "")) throw error;
    }
  };
  // In a process group of its own, the child does not receive Ctrl+C.
  const release = onExit(killAll);

  let output = "";
  let stdout = "";
  let timedOut = false;
  const timer = setTimeout(() => {
    timedOut = true;
    killAll();
    // A grandchild that left the group could hold these open for ever.
    for (const stream of [child.stdout, child.stderr]) stream.destroy();
  }, options.timeoutMs);
  const collect = options.onOutput ?? ((text: string) => (output += output.length < MAX_OUTPUT_CHARACTERS ? text : ""));
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding("utf8").on("data", collect);
  child.stdout.on("data", (text: string) => (stdout += text.slice(0, MAX_STDOUT_CHARACTERS - stdout.length)));
  child.stdin.on("error", () => undefined).end(options.input);

  return new Promise<ProcessResult>((resolve, reject) => {
    child.on("error", (error) =>
      errorCode(error) === "ENOENT" ? resolve({ status: "missing", output, stdout }) : reject(error),
    );
    child.on("exit", killAll);
    child.on("close", (status) => resolve({ status: timedOut ? "timeout" : (status ?? "killed"), output, stdout }));
  }).finally(() => {
    clearTimeout(timer);
    release();
  });
}

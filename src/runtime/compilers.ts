/** Asks the real toolchains what is wrong with scripts, without running them. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../files/scratch.js";
import type { Environment } from "../model/environment.js";
import { shorten } from "../text/wording.js";
import { runProcess } from "./subprocess.js";
import { HOW_TO_GET, isOlder, isTooOld, PYTHON, QUIET_DOTNET, versionOf } from "./toolchain.js";

export interface Script {
  readonly text: string;
  readonly requiresPython?: string;
}

export interface CompileError {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** What a compiler said of one script, or why it could not say. */
export type Compilation =
  { readonly errors: readonly CompileError[] } | { readonly unchecked: string; readonly hint: string };

const TIMEOUT_MS = 180_000;
const RETRY = "Run the check again, or run the script yourself.";

/** `compile()` only builds a code object. This prints the version, then a line for each script: `line column message`, or nothing. */
const PYTHON_DRIVER = `
import json, sys
print("%d.%d.%d" % sys.version_info[:3], flush=True)
for text in json.loads(sys.stdin.buffer.read()):
    try:
        compile(text, "script", "exec", dont_inherit=True)
        print(flush=True)
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = getattr(error, "msg", None) or str(error) or type(error).__name__
        print(getattr(error, "lineno", 1) or 1, getattr(error, "offset", 1) or 1, " ".join(message.split()), flush=True)
`;

export function compilePython(scripts: readonly Script[], env: Environment): Promise<Compilation[]> {
  const input = JSON.stringify(scripts.map(({ text }) => text));
  return inScratchFolder(async (cwd) => {
    // -I and -S keep modules and settings in the environment or the working folder from being loaded.
    const { status, output } = await runProcess(
      PYTHON,
      ["-I", "-S", "-X", "utf8", "-W", "ignore", "-c", PYTHON_DRIVER],
      { env, cwd, input, timeoutMs: TIMEOUT_MS },
    );
    const [version = "", ...answers] = output.split(/\r?\n/).slice(0, -1);
    return scripts.map(({ requiresPython }, at): Compilation => {
      const answer = /^(?:(\d+) (-?\d+) (.*))?$/.exec(answers[at] ?? "none");
      if (status === "missing") return { unchecked: `${PYTHON} is not installed`, hint: HOW_TO_GET.python };
      if (answer === null || !/^\d+\./.test(version)) {
        return { unchecked: `${PYTHON} stopped before it reached this script`, hint: RETRY };
      }
      if (isTooOld(version.split(".").map(Number), requiresPython)) {
        return {
          unchecked: `it requires Python ${requiresPython ?? ""}, and this is ${version}`,
          hint: HOW_TO_GET.python,
        };
      }
      const [, line, column, message] = answer;
      return {
        errors:
          message === undefined
            ? []
            : [
                {
                  line: Number(line),
                  column: Math.max(Number(column), 1),
                  message: `Python ${version} cannot parse this: ${message}`,
                },
              ],
      };
    });
  });
}

/** The first SDK whose `fsi` has `--typecheck-only`. An older one must never be handed a script. */
const TYPECHECK_SDK = [10, 0, 200];

export async function compileFSharp(scripts: readonly Script[], env: Environment): Promise<Compilation[]> {
  const version = await versionOf("dotnet", env);
  if (version === undefined || isOlder(version, TYPECHECK_SDK)) {
    const unchecked =
      version === undefined
        ? "the .NET SDK (dotnet) is not installed"
        : `the .NET SDK ${version.join(".")} cannot check types without running the script`;
    return scripts.map(() => ({ unchecked, hint: HOW_TO_GET.dotnet }));
  }
  const compilations: Compilation[] = [];
  for (const { text } of scripts) compilations.push(await inScratchFolder((folder) => typecheck(text, folder, env)));
  return compilations;
}

async function typecheck(text: string, cwd: string, env: Environment): Promise<Compilation> {
  // fsi reports a false error when a script ends in an expression, whose value it would print.
  writeFileSync(join(cwd, "script.fsx"), `${text}\nlet _ = ()\n`);
  const args = ["fsi", "--typecheck-only", "--flaterrors", "--utf8output", "--preferreduilang:en-US", "script.fsx"];
  const { status, output } = await runProcess("dotnet", args, {
    env: { ...env, ...QUIET_DOTNET },
    cwd,
    timeoutMs: TIMEOUT_MS,
  });
  const found = [...output.matchAll(/script\.fsx\((\d+),(\d+)\): error (FS\d+): (.*)/g)];
  const restore = found.find(([, , , code]) => code === "FS0999" || code === "FS3217");
  if (restore !== undefined) {
    const reason = shorten(restore[4]?.replace(/^.*? : error /, "") ?? "", 300);
    return {
      unchecked: `its NuGet packages could not be restored (${reason})`,
      hint: "Check each package's name and version, and that the NuGet feed can be reached.",
    };
  }
  const errors = found
    .filter(([, , , code]) => code !== "FS0971")
    .map(([, line, column, code = "", message = ""]) => ({
      line: Number(line),
      column: Number(column),
      message: `F# error ${code}: ${message.replace(/[\s\p{Cc}]+/gu, " ").trim()}`,
    }));
  return status === 0 || errors.length > 0
    ? { errors }
    : {
        unchecked:
          status === "timeout" ? "dotnet fsi ran out of time" : `dotnet fsi failed: ${shorten(output.trim(), 300)}`,
        hint: RETRY,
      };
}

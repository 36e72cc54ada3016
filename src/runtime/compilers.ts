/** Asks the real toolchains what is wrong with scripts, without running them. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inScratchFolder } from "../files/scratch.js";
import type { Environment } from "../model/environment.js";
import { shorten } from "../text/wording.js";
import { oldestAllowed, pythonFromUv, systemPython, type Python } from "./python.js";
import { restoreFailure } from "./nuget-failure.js";
import { runProcess } from "./subprocess.js";
import { HOW_TO_GET, isOlder, PYTHON, QUIET_DOTNET, versionOf } from "./toolchain.js";

export interface Script {
  readonly text: string;
  readonly requiresPython?: string;
}

/** Counted from 1, in the text that the compiler was given. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

interface CompileError extends Position {
  readonly message: string;
}

/** An import from outside Python's standard library that no `try` or `if` guards. */
export interface Import extends Position {
  /** The name before the first dot. */
  readonly module: string;
}

interface Compiled {
  readonly errors: readonly CompileError[];
  readonly imports?: readonly Import[];
}

interface Unchecked {
  readonly unchecked: string;
  readonly hint: string;
}

/** What a compiler said of one script, or why it could not say. */
export type Compilation = Compiled | Unchecked;

const TIMEOUT_MS = 180_000;
const RETRY = "Run the check again, or run the script yourself.";

/**
 * `compile()` only builds a code object, and `find_spec` imports nothing for a name without dots. This prints a
 * line of JSON for each script.
 */
const PYTHON_DRIVER = `
import ast, importlib.util, json, sys

def is_standard(module):
    known = getattr(sys, "stdlib_module_names", ())
    return module == "__main__" or module in known or importlib.util.find_spec(module) is not None

def is_guard(node):
    if isinstance(node, ast.If):
        return "__name__" not in ast.dump(node.test)
    if isinstance(node, ast.With):
        return any("suppress" in ast.dump(item) for item in node.items)
    caught = [ast.dump(handler.type) if handler.type else "'Exception'" for handler in getattr(node, "handlers", ())]
    names = ("ImportError", "ModuleNotFoundError", "Exception", "BaseException")
    return any(repr(name) in text for name in names for text in caught)

def imports(node):
    if isinstance(node, ast.Import):
        yield from ((alias.name, node) for alias in node.names)
    elif isinstance(node, ast.ImportFrom) and node.level == 0:
        yield node.module, node
    elif not isinstance(node, ast.expr) and not is_guard(node):
        for child in ast.iter_child_nodes(node):
            yield from imports(child)

for text in json.loads(sys.stdin.buffer.read()):
    answer = {"errors": [], "imports": []}
    try:
        compile(text, "script", "exec", dont_inherit=True)
        for name, node in imports(ast.parse(text)):
            module = name.split(".")[0]
            if not is_standard(module):
                answer["imports"].append({"line": node.lineno, "column": node.col_offset + 1, "module": module})
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        message = getattr(error, "msg", None) or str(error) or type(error).__name__
        line, column = getattr(error, "lineno", 1) or 1, max(getattr(error, "offset", 1) or 1, 1)
        answer["errors"].append({"line": line, "column": column, "message": " ".join(message.split())})
    print(json.dumps(answer), flush=True)
`;

export async function compilePython(scripts: readonly Script[], env: Environment): Promise<Compilation[]> {
  const system = await systemPython(env);
  const compilations = new Map<Script, Compilation | undefined>();
  for (const requiresPython of new Set(scripts.map((script) => script.requiresPython))) {
    const group = scripts.filter((script) => script.requiresPython === requiresPython);
    const python = await pythonFor(requiresPython, system, env);
    const results = "path" in python ? await parseWith(python, group, env) : group.map(() => python);
    group.forEach((script, at) => compilations.set(script, results[at]));
  }
  return scripts.map((script) => compilations.get(script) ?? STOPPED);
}

const STOPPED = { unchecked: "Python stopped before it reached this script", hint: RETRY };

/** The machine's own Python if it is new enough, and otherwise one from uv. */
async function pythonFor(
  requiresPython: string | undefined,
  system: Python | undefined,
  env: Environment,
): Promise<Python | Unchecked> {
  const oldest = oldestAllowed(requiresPython);
  if (system !== undefined && !isOlder(system.version, oldest)) return system;
  const lack =
    system === undefined
      ? `${PYTHON} is not installed`
      : `it requires Python ${requiresPython ?? ""}, and this is ${system.version.join(".")}`;
  const python = await pythonFromUv(env, oldest);
  if (python === undefined) return { unchecked: lack, hint: HOW_TO_GET.uv };
  if ("path" in python) return python;
  return {
    unchecked: `${lack}. uv could not provide one: ${python.reason}`,
    hint: "Check `requires-python`, and that uv may download a Python on this machine.",
  };
}

async function parseWith(python: Python, scripts: readonly Script[], env: Environment): Promise<Compilation[]> {
  const input = JSON.stringify(scripts.map(({ text }) => text));
  // -I and -S keep modules and settings in the environment or the working folder from being loaded.
  const args = ["-I", "-S", "-X", "utf8", "-W", "ignore", "-c", PYTHON_DRIVER];
  const { output } = await inScratchFolder((cwd) =>
    runProcess(python.path, args, { env, cwd, input, timeoutMs: TIMEOUT_MS }),
  );
  const prefix = `Python ${python.version.join(".")} cannot parse this: `;
  return output.split(/\r?\n/, scripts.length).map((answer) => {
    if (!/^\{"errors".*\]\}$/.test(answer)) return STOPPED;
    const { errors, imports } = JSON.parse(answer) as Compiled;
    return { errors: errors.map((error) => ({ ...error, message: prefix + error.message })), imports };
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
  const reason = restoreFailure(output);
  if (reason !== undefined) {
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

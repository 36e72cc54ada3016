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

/** What a compiler said of one script, or why it could not say. */
export type Compilation = Compiled | { readonly unchecked: string; readonly hint: string };

const TIMEOUT_MS = 180_000;
const RETRY = "Run the check again, or run the script yourself.";

/**
 * `compile()` only builds a code object, and `find_spec` imports nothing for a name without dots. This prints the
 * version, then a line of JSON for each script.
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

print("%d.%d.%d" % sys.version_info[:3], flush=True)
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
      const answer = answers[at] ?? "";
      if (status === "missing") return { unchecked: `${PYTHON} is not installed`, hint: HOW_TO_GET.python };
      if (!/^\{"errors".*\]\}$/.test(answer) || !/^\d+\./.test(version)) {
        return { unchecked: `${PYTHON} stopped before it reached this script`, hint: RETRY };
      }
      if (isTooOld(version.split(".").map(Number), requiresPython)) {
        return {
          unchecked: `it requires Python ${requiresPython ?? ""}, and this is ${version}`,
          hint: HOW_TO_GET.python,
        };
      }
      const { errors, imports } = JSON.parse(answer) as Compiled;
      const prefix = `Python ${version} cannot parse this: `;
      return { errors: errors.map((error) => ({ ...error, message: prefix + error.message })), imports };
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

import { tmpdir } from "node:os";
import type { Environment } from "../model/environment.js";
import { runProcess } from "./subprocess.js";

export const PYTHON = process.platform === "win32" ? "python" : "python3";

export const HOW_TO_GET = {
  dotnet:
    "Install the .NET SDK, 10.0.200 or later, from https://dotnet.microsoft.com/download. In a workflow, add actions/setup-dotnet.",
  python: "Install Python from https://www.python.org/downloads/. In a workflow, add actions/setup-python.",
  uv: "Install uv, as described at https://docs.astral.sh/uv/.",
};

export const QUIET_DOTNET = { DOTNET_NOLOGO: "1", DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_CLI_UI_LANGUAGE: "en" };

/** A program's version as numbers; nothing if it is not installed. */
export async function versionOf(command: string, env: Environment): Promise<number[] | undefined> {
  // Away from the registry, whose global.json or .python-version would otherwise choose the toolchain.
  const { status, output } = await runProcess(command, ["--version"], {
    env: { ...env, ...QUIET_DOTNET },
    cwd: tmpdir(),
    timeoutMs: 60_000,
  });
  return status === 0 ? (/\d+(\.\d+)+/.exec(output)?.[0].split(".").map(Number) ?? []) : undefined;
}

export function isOlder(version: readonly number[], than: readonly number[]): boolean {
  const differing = than.findIndex((part, at) => part !== (version[at] ?? 0));
  return differing >= 0 && (version[differing] ?? 0) < (than[differing] ?? 0);
}

/** Whether a Python is below a lower bound of `requires-python`. */
export function isTooOld(python: readonly number[], requiresPython = ""): boolean {
  const bounds = requiresPython.matchAll(/(?:>=?|~=|===?)\s*(\d+(?:\.\d+)*)/g);
  return [...bounds].some(([, bound = ""]) => isOlder(python, bound.split(".").map(Number)));
}

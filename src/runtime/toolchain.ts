/**
 * Toolchains read their settings from the working folder and its parents: `.venv`, `uv.toml`, `.python-version`,
 * `global.json`. So they are always started in a scratch folder, and never in an ARC or a registry.
 */
import { delimiter, isAbsolute } from "node:path";
import { inScratchFolder } from "../files/scratch.js";
import type { Environment } from "../model/environment.js";
import { OutsideError } from "../model/errors.js";
import { runProcess } from "./subprocess.js";

export const PYTHON = process.platform === "win32" ? "python" : "python3";

export const HOW_TO_GET = {
  dotnet:
    "Install the .NET SDK, 10.0.200 or later, from https://dotnet.microsoft.com/download. In a workflow, add actions/setup-dotnet.",
  uv: "Install uv, as described at https://docs.astral.sh/uv/. It fetches the right Python. In a workflow, add astral-sh/setup-uv.",
};

export const QUIET_DOTNET = { DOTNET_NOLOGO: "1", DOTNET_CLI_TELEMETRY_OPTOUT: "1", DOTNET_CLI_UI_LANGUAGE: "en" };

/** What would run a script is not installed. */
export class MissingToolchain extends OutsideError {}

/** A script that never started, because what it depends on could not be had. */
export interface Unresolved {
  /** In the toolchain's words. */
  readonly reason: string;
  /** True if the fault is in what the script asks for, and not in this machine or its connection. */
  readonly isScriptsFault: boolean;
}

/** A program's version as numbers; nothing if it is not installed. */
export async function versionOf(command: string, env: Environment): Promise<number[] | undefined> {
  const { status, output } = await inScratchFolder((cwd) =>
    runProcess(command, ["--version"], { env: { ...env, ...QUIET_DOTNET }, cwd, timeoutMs: 60_000 }),
  );
  return status === 0 ? (/\d+(\.\d+)+/.exec(output)?.[0].split(".").map(Number) ?? []) : undefined;
}

export function isOlder(version: readonly number[], than: readonly number[]): boolean {
  const differing = than.findIndex((part, at) => part !== (version[at] ?? 0));
  return differing >= 0 && (version[differing] ?? 0) < (than[differing] ?? 0);
}

const SEARCH_PATH = /^(PATH|PYTHONPATH|LD_LIBRARY_PATH|DYLD_(FALLBACK_)?LIBRARY_PATH)$/i;

/**
 * An environment in which no program, library or module is looked for in the working folder. An empty entry of a search
 * path means that folder, and `export PYTHONPATH=$PYTHONPATH:/x` often leaves one.
 */
export function withoutWorkingFolder(env: Environment): Environment {
  const entries = Object.entries(env).map(([name, value]): [string, string | undefined] => {
    if (value === undefined || !SEARCH_PATH.test(name)) return [name, value];
    // Windows allows quotes around an entry.
    const absolute = value.split(delimiter).filter((entry) => isAbsolute(entry.replace(/^"/, "")));
    return [name, absolute.length === 0 ? undefined : absolute.join(delimiter)];
  });
  // The first is for the Pythons that a script starts with -c or -m, as multiprocessing does. The second is Windows'.
  return { ...Object.fromEntries(entries), PYTHONSAFEPATH: "1", NoDefaultCurrentDirectoryInExePath: "1" };
}

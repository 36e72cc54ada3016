/** Runs an F# script. `dotnet` starts in the script's scratch folder, and enters the ARC only once it has chosen its SDK. */
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { JOINED_BY_FSI } from "../kinds/arc-script/fsharp.js";
import { restoreFailure } from "../runtime/nuget-failure.js";
import type { Exit, ScriptFile, StartOptions } from "./start-script.js";
import { runProcess } from "../runtime/subprocess.js";
import { HOW_TO_GET, MissingToolchain, QUIET_DOTNET, versionOf } from "../runtime/toolchain.js";

/** The path comes in a variable, so that it is never read as code. */
const ENTER_ARC = `System.IO.Directory.SetCurrentDirectory(System.Environment.GetEnvironmentVariable "ACCESSION_ARC")\n`;

/** Gives the script the process's own arguments, which are as they were passed. `dotnet` may add some after them. */
function restoreArguments(count: number): string {
  return `let own = System.Environment.GetCommandLineArgs() |> Array.skipWhile ((<>) fsi.CommandLineArgs.[0])
fsi.CommandLineArgs <- own.[..${count}]
`;
}

/** A restore fails before the script prints anything, so only this much of the output is searched. */
const MAX_SEARCHED_CHARACTERS = 20_000;

export async function runFSharp({ file, label }: ScriptFile, options: StartOptions): Promise<Exit> {
  const { args, arc, env, timeoutMs, onOutput } = options;
  if ((await versionOf("dotnet", env)) === undefined) {
    throw new MissingToolchain(`${label} needs the .NET SDK (dotnet), which is not installed.`, HOW_TO_GET.dotnet);
  }
  const cwd = dirname(file);
  const load = (name: string, code: string): string => {
    writeFileSync(join(cwd, name), code);
    return `--load:${join(cwd, name)}`;
  };
  const loads = [load("EnterArc.fsx", ENTER_ARC)];
  if (args.some((argument) => JOINED_BY_FSI.test(argument))) {
    loads.push(load("RestoreArguments.fsx", restoreArguments(args.length)));
  }

  let beginning = "";
  const { status } = await runProcess("dotnet", ["fsi", ...loads, file, "--", ...args], {
    env: { ...env, ...QUIET_DOTNET, ACCESSION_ARC: arc },
    cwd,
    timeoutMs,
    onOutput: (text) => {
      beginning += text.slice(0, MAX_SEARCHED_CHARACTERS - beginning.length);
      onOutput(text);
    },
  });
  const reason = typeof status === "number" && status !== 0 ? restoreFailure(beginning) : undefined;
  // The reason may lie with the feed, so the script is not blamed.
  return reason === undefined ? { status } : { reason, isScriptsFault: false };
}

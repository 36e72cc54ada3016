import { join } from "node:path";
import { writeContent } from "../files/write-file.js";
import { JOINED_BY_FSI } from "../model/fsi.js";

/** Gives the script the process's own arguments, which are as they were passed. `dotnet` may add some after them. */
function restoring(count: number): string {
  return `let own = System.Environment.GetCommandLineArgs() |> Array.skipWhile ((<>) fsi.CommandLineArgs.[0])
fsi.CommandLineArgs <- own.[..${count}]
`;
}

/** The arguments for `dotnet` with which a script gets exactly `given`. `scratch` is a folder to write into. */
export async function fsiArguments(script: string, given: readonly string[], scratch: string): Promise<string[]> {
  if (!given.some((argument) => JOINED_BY_FSI.test(argument))) return ["fsi", script, "--", ...given];
  const restore = join(scratch, "RestoreArguments.fsx");
  await writeContent(restore, Buffer.from(restoring(given.length)));
  return ["fsi", `--load:${restore}`, script, "--", ...given];
}

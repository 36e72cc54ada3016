import { join } from "node:path";
import { writeContent } from "../files/write-file.js";
import { JOINED_BY_FSI } from "../model/fsi.js";

/** Gives the script the process's own arguments, which are as they were passed. */
const RESTORE = `let all = System.Environment.GetCommandLineArgs()
fsi.CommandLineArgs <- Array.skipWhile ((<>) fsi.CommandLineArgs.[0]) all
`;

/** The arguments for `dotnet` with which a script gets exactly `given`. `scratch` is a folder to write into. */
export async function fsiArguments(script: string, given: readonly string[], scratch: string): Promise<string[]> {
  if (!given.some((argument) => JOINED_BY_FSI.test(argument))) return ["fsi", script, "--", ...given];
  const restore = join(scratch, "RestoreArguments.fsx");
  await writeContent(restore, Buffer.from(RESTORE));
  return ["fsi", `--load:${restore}`, script, "--", ...given];
}

import { shorten } from "../text/wording.js";

/** F# passes on NuGet's own error, after the path of a project that it made. */
const RESTORE_ERROR = /: error FS(?:0999|3217): (?:.*? : error )?(.*)/;

/** Why NuGet could not restore a script's packages. Nothing if the output of `dotnet fsi` does not say so. */
export function restoreFailure(output: string): string | undefined {
  const reason = RESTORE_ERROR.exec(output)?.[1];
  return reason && shorten(reason.replace(/\s+/g, " ").replace(/\.? ?$/, ""), 400);
}

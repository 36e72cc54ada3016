/** Tells a script that never started, for want of a dependency, from one that crashed. Only the output shows which. */
import { shorten } from "../text/wording.js";

const UV_HEADLINES = [
  "No solution found when resolving",
  "No (?:interpreter|download) found for",
  "Failed to (?:download and build|download|build|fetch:?|resolve dependencies for) `",
  "Failed to (?:download|install) (?:https://|cpython-)",
  "Failed to (?:prepare distributions|resolve script requirement)",
  "Request failed after \\d+ retries",
];

/** How each program words it. The group is its reason. */
const WORDINGS = new Map([
  // uv starts a report with a cross or with "error:", and indents its causes below.
  ["uv", new RegExp(`^ *(?:[×x]|error:) ((?:${UV_HEADLINES.join("|")}).*(?:\\r?\\n +.*)*)`, "m")],
  // F# passes on NuGet's own error, after the path of a project that it made.
  ["dotnet", /: error FS(?:0999|3217): (?:.*? : error )?(.*)/],
]);

/** Why `command` could not get what a script depends on; nothing if its output does not say so. */
export function unresolvedDependency(command: string, output: string): string | undefined {
  const reason = WORDINGS.get(command)?.exec(output)?.[1];
  return reason && shorten(reason.replace(/[\s│├╰─▶]+/g, " ").replace(/\.? ?$/, ""), 400);
}

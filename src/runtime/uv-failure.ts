/** Why uv could not provide something. Its exit status does not say, so this reads its output. */
import { stripVTControlCharacters } from "node:util";
import { shorten } from "../text/wording.js";
import type { ProcessResult } from "./subprocess.js";
import type { Unresolved } from "./toolchain.js";

/** The shortest timeout that uv is given to fetch something. */
export const UV_TIMEOUT_MS = 300_000;

const MAX_REASON_CHARACTERS = 600;

/** uv says "No solution found" in these cases too, although another machine or another day may find one. */
const NOT_THE_SCRIPTS_FAULT = [
  /\b(401 Unauthorized|403 Forbidden)\b/,
  /network was disabled|index lookups were disabled/,
  /no wheels with a matching|has no usable wheels/,
  /filtered by `exclude-newer`/,
];

export function readUvFailure({ status, output }: ProcessResult): Unresolved {
  if (status === "timeout") return { reason: "uv ran out of time", isScriptsFault: false };
  // Before 0.13, uv drew its report with a cross and lines.
  const report = stripVTControlCharacters(output)
    .replace(/^ *(?:error:|[×x]) /m, "")
    .replace(/\r?\n +cause:/g, ":")
    .replace(/[\s│├╰─▶]+/g, " ")
    .trim();
  const hasNoSolution = report.includes("No solution found when resolving");
  return {
    reason: shorten(report.replace(/\.$/, ""), MAX_REASON_CHARACTERS) || "uv failed without a message",
    isScriptsFault: hasNoSolution && !NOT_THE_SCRIPTS_FAULT.some((sign) => sign.test(report)),
  };
}

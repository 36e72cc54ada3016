import { printable } from "./wording.js";

/** Text that GitHub's runner does not obey. `::name::` is a command after any leading space, and `##[name]` anywhere. */
export function escapeCommands(text: string): string {
  return text
    .split("\n")
    .map((line) =>
      printable(line)
        .replace(/^(\s*):(?=:)/, "$1\\:")
        .replaceAll("##[", "##\\["),
    )
    .join("\n");
}

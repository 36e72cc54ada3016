import { fsiArgumentFault } from "../kinds/arc-script/fsharp.js";
import { quote } from "../text/wording.js";
import type { RegistryRule } from "./rule.js";

export const undeliverableInputRule: RegistryRule = {
  id: "undeliverable-input",
  level: "warning",
  checks:
    "No input of an F# script has a prefix that `dotnet fsi` takes or changes: `-h`, `-?`, `-d`, `-r` or `-I`, also with `/` for the dash, `--help`, or one that starts with `@`.",
  why: "arc-validate passes inputs straight to `dotnet fsi`, so the script would never get that one.",
  fix: "Use a long prefix, such as `--depth`.",
  on: {
    *package({ record, document }) {
      if (document === undefined || record?.metadata.ProgrammingLanguage !== "FSharp") return;
      for (const [at, { id, inputBinding }] of (record.metadata.Inputs ?? []).entries()) {
        const fault = fsiArgumentFault(inputBinding.prefix);
        if (fault === undefined) continue;
        yield {
          ...document.locate(["Inputs", at, "inputBinding", "prefix"]),
          message: `arc-validate cannot deliver the prefix ${quote(inputBinding.prefix)}: dotnet fsi ${fault}.`,
          hint: `Use a long prefix, such as \`--${id === "help" ? "show-help" : id}\`.`,
        };
      }
    },
  },
};

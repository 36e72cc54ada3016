import { lineEnds } from "../document/source-text.js";
import { passwordLineIn } from "../kinds/data-package/files/secret-files.js";
import { pathInRegistry } from "../kinds/kind.js";
import { findPassword } from "../text/passwords.js";
import type { RegistryRule } from "./rule.js";

export const passwordRule: RegistryRule = {
  id: "password",
  level: "warning",
  checks:
    "No script, notebook or configuration file gives a literal value to a name such as `password`, `pwd`, `secret`, `token` or `api_key`, also in a connection string. Placeholders and values with spaces pass. In a `.txt`, `.md` or `.rst` file, a password counts if it has eight characters or more, with a letter and a digit. Tables in other formats are not searched.",
  why: "Anyone can download a published file, and copies stay even if it is taken down.",
  fix: "Have the code read the value from the environment, or ask for it. If it was ever pushed, change it.",
  on: {
    async *package({ staged, files, text }) {
      for (const file of files) {
        const line = text === undefined ? await passwordLineIn(file) : lineInScript(text, file.path);
        if (line === undefined) continue;
        yield {
          file: pathInRegistry(staged, file),
          line,
          message: "This line seems to hold a password or token.",
          hint: "If it is a real one, take it out here and wherever else the file has it, and have any code ask for it or read it from the environment. If it was ever shared, even in a pull request, change it.",
        };
      }
    },
  },
};

function lineInScript(text: string, path: string): number | undefined {
  const password = findPassword(text, path);
  return password && 1 + lineEnds(text.slice(0, password.offset));
}

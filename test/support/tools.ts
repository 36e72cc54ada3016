import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export function onPath(...names) {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.flatMap((name) => [join(folder, name), join(folder, `${name}.exe`)]),
  );
  return candidates.find((path) => existsSync(path));
}

function skipping(name) {
  process.stderr.write(`Skipping the tests that need ${name}, which is not installed.\n`);
  return describe.skip;
}

/** Tests that need a tool are skipped, visibly, where it is missing. `.ci/run` forbids that. */
export function describeWith(name, found) {
  if (found) return describe;
  if (process.env.ACCESSION_TEST_NO_SKIPS) throw new Error(`${name} is missing, and no test may be skipped here.`);
  return skipping(name);
}

/** The one tool that `.ci/run` cannot install, so the F# tests may be skipped there too. */
export function describeWithDotnet() {
  return onPath("dotnet") ? describe : skipping("the .NET SDK");
}

/** Finds a Python by its absolute path, so that the folder in which it is then started has no say in which one runs. */
import { parse as parseRange } from "@renovatebot/pep440/lib/specifier.js";
import { inScratchFolder } from "../files/scratch.js";
import type { Environment } from "../model/environment.js";
import { runProcess } from "./subprocess.js";
import { isOlder, PYTHON, type Unresolved } from "./toolchain.js";
import { readUvFailure, UV_TIMEOUT_MS } from "./uv-failure.js";

export interface Python {
  readonly path: string;
  readonly version: readonly number[];
}

/** Prints the version and the path. The path is in hex, so that no locale can change it. */
const DESCRIBE_ITSELF = [
  "-I",
  "-c",
  'import os, sys; print("python %d.%d.%d" % sys.version_info[:3], os.fsencode(sys.executable).hex())',
];

function readDescription(output: string): Python | undefined {
  const [, version, path] = /^python ([\d.]+) ([0-9a-f]+)\r?$/m.exec(output) ?? [];
  if (version === undefined || path === undefined) return undefined;
  return { path: Buffer.from(path, "hex").toString(), version: version.split(".").map(Number) };
}

/** The Python on the PATH, behind any shim such as pyenv's. Nothing if there is none. */
export async function systemPython(env: Environment): Promise<Python | undefined> {
  const { output } = await inScratchFolder((cwd) =>
    runProcess(PYTHON, DESCRIBE_ITSELF, { env, cwd, timeoutMs: 60_000 }),
  );
  return readDescription(output);
}

/**
 * The Python that uv chooses, and fetches if need be. Nothing if uv is not installed.
 * `oldest` is numbers, because uv would take a script's own text for a path and run it.
 */
export async function pythonFromUv(
  env: Environment,
  oldest: readonly number[] = [],
): Promise<Python | Unresolved | undefined> {
  const request = oldest.length === 0 ? [] : ["--python", `>=${oldest.join(".")}`];
  const args = ["run", "--quiet", "--no-project", ...request, "python", ...DESCRIBE_ITSELF];
  const result = await inScratchFolder((cwd) => runProcess("uv", args, { env, cwd, timeoutMs: UV_TIMEOUT_MS }));
  if (result.status === "missing") return undefined;
  return readDescription(result.output) ?? readUvFailure(result);
}

/** The highest lower bound in a `requires-python`. It is empty if there is none. */
export function oldestAllowed(requiresPython = ""): number[] {
  // The library returns null for a range that it cannot parse, whatever its types say.
  const constraints = parseRange(requiresPython) as ReturnType<typeof parseRange> | null;
  return (constraints ?? [])
    .filter(({ operator }) => [">", ">=", "~=", "=="].includes(operator))
    .map(({ version }) => /^\d+(\.\d+)*/.exec(version)?.[0].split(".").map(Number) ?? [])
    .reduce((highest, bound) => (isOlder(highest, bound) ? bound : highest), []);
}

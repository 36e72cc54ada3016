import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";

/** Puts Python's own folder ahead of a shim such as pyenv's, which takes several times as long to start as Python. */
export default function skipPythonShim() {
  const folders = process.env.PATH.split(delimiter);
  const first = folders.findIndex((folder) => existsSync(join(folder, "python3")));
  if (first === -1) return;
  const { status, stdout } = spawnSync("python3", ["-c", "import sys; print(sys.executable)"], { encoding: "utf8" });
  if (status !== 0) return;
  process.env.PATH = folders.toSpliced(first, 0, dirname(stdout.trim())).join(delimiter);
}

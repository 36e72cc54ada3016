import { accession, git, start } from "./cli.js";
import { folder } from "./folders.js";
import { describeWith, onPath } from "./tools.js";

export const describeWithFilterRepo = describeWith("git-filter-repo", onPath("git-filter-repo"));

/** Pastes into a shell the very commands that `verify --history` prints. Returns all that it printed. */
export async function purge(clone) {
  const { status, stdout, stderr } = await accession(clone, "verify --history");
  const commands = /Git Bash\):\n\n([^]+?)\n\n/.exec(stdout)?.[1];
  if (status !== 1 || commands === undefined) throw new Error(`No commands were printed:\n${stdout}${stderr}`);
  const pasted = await start("sh", ["-c", commands], { cwd: clone, env: { TMPDIR: folder() } }).done;
  if (pasted.status !== 0) throw new Error(`${commands}\n${pasted.stdout}${pasted.stderr}`);
  return stdout;
}

/** The messages, file names and contents of all branches and tags, read without our own code. */
export function historyOf(repository) {
  return git(repository, "fast-export", "--branches", "--tags", "--remotes");
}

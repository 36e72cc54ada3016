import type { Context } from "./context.js";
import { findRepository } from "./repository.js";

/** A clone knows origin's default branch. A runner's checkout does not, but publishes from that very branch. */
const SOURCES = [
  { ref: "refs/remotes/origin/HEAD", prefix: "refs/remotes/origin/" },
  { ref: "HEAD", prefix: "refs/heads/" },
];

/** The branch that takes pull requests, as far as the repository tells without asking its host. */
export async function defaultBranch(context: Context): Promise<string> {
  const repository = await findRepository(context);
  for (const { ref, prefix } of SOURCES) {
    const target = (await repository?.git.attempt(["symbolic-ref", "--quiet", ref]))?.stdout.trim();
    if (target?.startsWith(prefix)) return target.slice(prefix.length);
  }
  return "main";
}

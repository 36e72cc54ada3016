import type { Runner } from "../../git/runner.js";
import type { Clock, Environment, Progress } from "../../model/environment.js";

/** What an entry hands to every operation: where it runs, and how to reach whoever started it. */
export interface Context {
  /** The registry's root, as an absolute path. */
  readonly root: string;
  /** What the paths that a user gives start from. */
  readonly cwd: string;
  /** The environment without our own secrets, because other programs get it too. */
  readonly env: Environment;
  /** For a private registry that the user has named. */
  readonly registryToken?: string;
  readonly clock: Clock;
  /** Set in a runner's throw-away checkout, which fetches single commits and has no branch worth trusting. */
  readonly runner?: Runner;
  readonly note: (text: string) => void;
  readonly warn: (text: string) => void;
  readonly progress?: Progress;
}

export interface IndexBranchOption {
  /** The branch that holds `index/`, if it has one of its own. */
  readonly indexBranch: string | undefined;
}

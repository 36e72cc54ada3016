import { existsSync } from "node:fs";
import { join } from "node:path";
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
  /** Set in a runner's throw-away checkout, which fetches single commits and whose local branches may be stale. */
  readonly runner?: Runner;
  readonly note: (text: string) => void;
  readonly warn: (text: string) => void;
  readonly progress?: Progress;
}

export interface IndexBranchOption {
  /** The branch that holds `index/`, if it has one of its own. */
  readonly indexBranch: string | undefined;
}

export function isRegistry(folder: string): boolean {
  return ["accession.yml", "staging-area", "StagingArea"].some((name) => existsSync(join(folder, name)));
}

/** The root of the registry that someone working in `folder` means. Authors often work from their package's folder. */
export function findRoot(folder: string): string {
  const above = /^(.+)[\\/](staging-area|StagingArea)([\\/]|$)/.exec(folder)?.[1];
  return above === undefined || isRegistry(folder) ? folder : above;
}

/** The warning for staging a package in a folder that is no registry. Call this before staging, which makes it one. */
export function noRegistryWarning(folder: string): string | undefined {
  if (isRegistry(folder)) return undefined;
  return `${folder} was not a registry, so a new staging-area/ was made in it. If that is a mistake, delete that staging-area/, change to your copy of the registry, and run the command again. To start a registry here, run \`accession init\`.`;
}

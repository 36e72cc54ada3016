import { loadConfiguration, type Configuration } from "../config/configuration.js";
import { stagingFolder } from "../config/settings.js";
import { UsageError } from "../model/errors.js";
import type { Finding } from "../model/finding.js";
import type { FetchPolicy } from "../model/policy.js";
import { removedBy, type IsRemoved } from "../model/removal.js";
import type { Tree } from "../model/tree.js";
import type { Proposal } from "../rules/rule.js";
import { EVERYTHING, scopeOf, type Scope } from "../staging/scan.js";
import type { Chain } from "../store/chain.js";
import { lookUpPublished, publishedIn, type Published } from "../store/published.js";
import { readChain, refuseUnknownChanges } from "../store/read-chain.js";

/** What is to be checked, and what it is judged by. */
export interface Snapshot {
  /** Holds the staging area. */
  readonly tree: Tree;
  readonly staging: string;
  readonly configuration: Configuration;
  readonly published: Published;
  /** Holds `index/`, unless this is a proposed change. */
  readonly index?: Tree;
  readonly scope?: Scope;
  /** Set for a proposed change. Its configuration is validated, but the base's is the one that applies. */
  readonly proposal?: Proposal & { readonly configuration: Configuration; readonly base: Tree };
  /** What was found while the snapshot was taken. */
  readonly findings?: readonly Finding[];
  /** The working folder, when `tree` is a commit in a local clone. It may have files that the commit lacks. */
  readonly working?: Tree;
}

export function removedIn({ configuration, proposal }: Snapshot): IsRemoved {
  return removedBy(configuration.settings, proposal?.configuration.settings);
}

export interface WholeSnapshot extends Snapshot {
  readonly chain: Chain;
  readonly index: Tree;
}

/** The whole staging area, judged by its own configuration and by the revisions in `index`. */
export async function wholeSnapshot(tree: Tree, index: Tree = tree, fetchPolicy?: FetchPolicy): Promise<WholeSnapshot> {
  const configuration = await loadConfiguration(tree, fetchPolicy);
  const chain = await readChain(index);
  refuseUnknownChanges(chain);
  const staging = await stagingFolder(tree, configuration.settings);
  return { tree, staging, configuration, published: publishedIn(chain, index), chain, index };
}

/** Like `wholeSnapshot`, for a run that writes nothing: it reads the derived files, not the revisions. */
export async function checkingSnapshot(tree: Tree, index: Tree = tree, fetchPolicy?: FetchPolicy): Promise<Snapshot> {
  const configuration = await loadConfiguration(tree, fetchPolicy);
  const published = await lookUpPublished(index, { hashHead: true });
  const staging = await stagingFolder(tree, configuration.settings);
  return { tree, staging, configuration, published, index };
}

/** Leaves out of a snapshot whatever is not among `paths`. */
export function narrow(snapshot: Snapshot, paths: readonly string[]): Snapshot {
  const chosen = scopeOf(paths);
  const { scope = EVERYTHING } = snapshot;
  return { ...snapshot, scope: (path) => chosen(path) && scope(path) };
}

export function noStagingArea(staging: string): UsageError {
  const hint =
    "Run this in a registry's root, or point at it with `-C` or the Action's `path`. `accession init` makes a new registry.";
  return new UsageError(`There is no staging area: the folder ${staging} does not exist.`, hint);
}

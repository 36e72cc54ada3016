import { loadConfiguration, type Configuration } from "../config/configuration.js";
import { CONFIGURATION_FILE, stagingFolder } from "../config/settings.js";
import { ConfigurationError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { sha256 } from "../model/hash.js";
import { own } from "../model/json-schema.js";
import type { FetchPolicy } from "../model/policy.js";
import { entryAt, isWithin, type Tree } from "../model/tree.js";
import { stagedPath } from "../staging/releases.js";
import { scopeOf } from "../staging/scan.js";
import { INDEX } from "../store/layout.js";
import { findRelease, lookUpPublished, type Published } from "../store/published.js";
import { inspectChain } from "../store/read-chain.js";
import { noStagingArea, type Snapshot } from "./snapshot.js";

/** A proposed change, such as a pull request. Everything in `head` is untrusted. */
export interface Change {
  readonly head: Tree;
  readonly base: Tree;
  /** Holds the `index/` to judge by, if the base does not. */
  readonly index?: Tree;
  /** The branch that a flag or input names, and the one that `index` was read from. */
  readonly indexBranch?: { readonly named: string | undefined; readonly inUse: string | undefined };
  readonly paths: readonly string[];
  /** The ids of the base's commit and of the change's newest. */
  readonly commits?: { readonly base: string; readonly head: string };
  /** The GitHub account that opened it. */
  readonly author?: string;
  /** What git calls the base in the author's clone. The default suits a clone from a host. */
  readonly baseName?: string;
}

type Loaded = Configuration | ConfigurationError;

/** What a change touches, judged by the base's configuration and index. */
export async function changeSnapshot(change: Change, fetchPolicy: FetchPolicy): Promise<Snapshot> {
  const { head, base, index = base, paths, author, baseName = "origin/HEAD" } = change;
  const { ofBase, ofHead } = await loadConfigurations(change, fetchPolicy);
  const headIsBroken = ofHead instanceof ConfigurationError;
  const baseIsBroken = ofBase instanceof ConfigurationError;
  const findings = headIsBroken ? [...ofHead.findings] : [...ofHead.warnings];

  const proposed = headIsBroken ? ofBase : ofHead;
  if (proposed instanceof ConfigurationError) throw proposed;
  const staging = await stagingFolder(head, proposed.settings);
  // A change that only mends a broken configuration must be able to pass, but no package is judged without one.
  if (baseIsBroken && paths.some((path) => isWithin(path, staging))) throw ofBase;
  const configuration = baseIsBroken ? proposed : ofBase;
  const stagingBefore = await stagingFolder(base, configuration.settings);

  const published = await lookUpPublished(index);
  const isRegistry = published.revision > 0 || ((await entryAt(head, staging)) ?? (await entryAt(base, stagingBefore)));
  if (!isRegistry) throw noStagingArea(staging);

  const baseHasIndex = (await index.list(INDEX)).length > 0;
  if (!baseHasIndex) findings.push(...(await firstIndexWarnings(head)));

  findings.push(...indexBranchFaults(change, configuration, proposed));

  const moves = staging !== stagingBefore;
  if (moves && proposed.settings.staging === undefined && (await entryAt(head, stagingBefore))) {
    const message = `With ${staging}/ beside it, everything in ${stagingBefore}/ would be ignored.`;
    const hint = `Put packages in \`${stagingBefore}/\`, or move them all.`;
    findings.push(finding("layout", { file: staging }, message, hint));
  }
  // When the staging area moves, everything in the new one is new to the registry.
  const touched = moves ? [staging] : paths;
  const scope = scopeOf([...touched, ...(await newlyRemoved(configuration, proposed, published, staging))]);
  const proposal = { author, paths, baseHasIndex, base, baseName, configuration: proposed };
  return { tree: head, staging, configuration, published, findings, proposal, scope };
}

/** What a change of `index-branch` would do once merged. The proposed branch is never fetched. */
function* indexBranchFaults({ indexBranch }: Change, before: Configuration, after: Configuration): Generator<Finding> {
  const proposed = after.settings["index-branch"];
  if (indexBranch === undefined || proposed === before.settings["index-branch"]) return;
  const { named, inUse } = indexBranch;
  const place = after.document?.locate(["index-branch"]) ?? { file: CONFIGURATION_FILE };
  if (proposed !== undefined && named !== undefined && proposed !== named) {
    const message = `This names the branch ${proposed}, but the check was given ${named}, so every later run would be refused.`;
    yield finding("configuration", place, message, `Write \`index-branch: ${named}\`.`);
  } else if (inUse !== undefined && (proposed ?? named) === undefined) {
    const message = `The index is on the branch ${inUse}. Without \`index-branch\`, publishing would start a second one.`;
    yield finding("configuration", place, message, `Keep the line \`index-branch: ${inUse}\`.`);
  } else if (inUse !== undefined && (proposed ?? named) !== inUse) {
    const message = `The index is on the branch ${inUse}, and this names another.`;
    const hint = "Rename the branch when you merge this. Otherwise keep its name here.";
    yield finding("configuration", place, message, hint, "warning");
  }
}

/** The staged paths of the releases that a change removes. They are in scope, because it must delete them too. */
async function newlyRemoved(
  before: Configuration,
  after: Configuration,
  published: Published,
  staging: string,
): Promise<string[]> {
  const ids = Object.keys(after.settings.removed ?? {}).filter((id) => own(before.settings.removed, id) === undefined);
  const releases = await Promise.all(ids.map((id) => findRelease(published, id)));
  return releases.flatMap((release) => (release === undefined ? [] : stagedPath(staging, release)));
}

/** A change must not choose what the runner fetches, so it gets only the policies that the base fetched. */
async function loadConfigurations(
  { base, head }: Change,
  fetchPolicy: FetchPolicy,
): Promise<{ ofBase: Loaded; ofHead: Loaded }> {
  const fetched = new Map<string, Buffer | undefined>();
  const ofBase = await tryConfiguration(base, async (request) => {
    const answer = await fetchPolicy(request);
    fetched.set(request.url, answer.bytes);
    return answer;
  });
  const ofHead = await tryConfiguration(head, ({ url, sha256: pin }) => {
    const bytes = fetched.get(url);
    if (bytes !== undefined && (pin === undefined || pin === sha256(bytes))) return Promise.resolve({ bytes });
    const warning = `${url} is new in this change, so it is not fetched until the merge. If it is wrong, all publishing then stops; \`accession check\` tries it.`;
    return Promise.resolve({ warning });
  });
  return { ofBase, ofHead };
}

async function tryConfiguration(tree: Tree, fetchPolicy: FetchPolicy): Promise<Loaded> {
  try {
    return await loadConfiguration(tree, fetchPolicy);
  } catch (error) {
    if (error instanceof ConfigurationError) return error;
    throw error;
  }
}

async function firstIndexWarnings(head: Tree): Promise<Finding[]> {
  const { faults } = await inspectChain(head);
  return faults.map((fault) => ({ ...fault, level: "warning" }));
}

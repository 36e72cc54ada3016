import { loadConfiguration, type Configuration } from "../config/configuration.js";
import { stagingFolder } from "../config/settings.js";
import { ConfigurationError } from "../model/errors.js";
import { finding, type Finding } from "../model/finding.js";
import { sha256 } from "../model/hash.js";
import type { FetchPolicy } from "../model/policy-source.js";
import { entryAt, isWithin, type Tree } from "../model/tree.js";
import { scopeOf } from "../staging/scope.js";
import type { Chain } from "../store/chain.js";
import { INDEX } from "../store/layout.js";
import { lookUpPublished, publishedIn } from "../store/published.js";
import { inspectChain, readChain } from "../store/read-chain.js";
import { count } from "../text/wording.js";
import { noStagingArea, type Snapshot } from "./check.js";
import type { Proposal } from "./review.js";

export interface WholeSnapshot extends Snapshot {
  readonly chain: Chain;
  /** Holds `index/`. */
  readonly index: Tree;
}

/** The whole staging area, judged by its own configuration and by the revisions in `index`. */
export async function wholeSnapshot(tree: Tree, index: Tree = tree, fetchPolicy?: FetchPolicy): Promise<WholeSnapshot> {
  const configuration = await loadConfiguration(tree, fetchPolicy);
  const chain = await readChain(index);
  const staging = await stagingFolder(tree, configuration.settings);
  return { tree, staging, configuration, published: publishedIn(chain, index), chain, index };
}

/** The same for a run that writes nothing, and so can go by the derived files instead of adding up the revisions. */
export async function checkingSnapshot(tree: Tree, index: Tree = tree, fetchPolicy?: FetchPolicy): Promise<Snapshot> {
  const configuration = await loadConfiguration(tree, fetchPolicy);
  const published = await lookUpPublished(index, { hashHead: true });
  return { tree, staging: await stagingFolder(tree, configuration.settings), configuration, published };
}

/** A proposed change, such as a pull request. Everything in `head` is untrusted. */
export interface Change extends Proposal {
  readonly head: Tree;
  readonly base: Tree;
  /** Holds the `index/` to judge by, if the base does not. */
  readonly index?: Tree;
  readonly paths: readonly string[];
}

/** What a change touches, judged by the base's configuration and index. */
export async function changeSnapshot(
  { head, base, index = base, paths, author }: Change,
  fetchPolicy: FetchPolicy,
): Promise<Snapshot> {
  // A change must not choose what the runner fetches, so it is given only what the base has fetched already.
  const fetched = new Map<string, Buffer | undefined>();
  const ruling = await tryConfiguration(base, async (request) => {
    const answer = await fetchPolicy(request);
    fetched.set(request.url, answer.bytes);
    return answer;
  });
  const proposed = await tryConfiguration(head, ({ url, sha256: pin }) => {
    const bytes = fetched.get(url);
    const known = bytes !== undefined && (pin ?? sha256(bytes)) === sha256(bytes);
    return Promise.resolve(
      known
        ? { bytes }
        : {
            warning: `${url} is new in this change, so it is not fetched until the merge. If it is wrong, all publishing then stops; \`accession check\` tries it.`,
          },
    );
  });
  const findings = proposed instanceof ConfigurationError ? [...proposed.findings] : [...proposed.warnings];
  const next = proposed instanceof ConfigurationError ? ruling : proposed;
  if (next instanceof ConfigurationError) throw next;
  const staging = await stagingFolder(head, next.settings);
  // A change that only mends a broken configuration must be able to pass, but no package is judged without one.
  if (ruling instanceof ConfigurationError && paths.some((path) => isWithin(path, staging))) throw ruling;
  const configuration = ruling instanceof ConfigurationError ? next : ruling;
  const before = await stagingFolder(base, configuration.settings);
  const published = await lookUpPublished(index);
  if (published.revision === 0 && !(await entryAt(head, staging)) && !(await entryAt(base, before)))
    throw noStagingArea(staging);
  if ((await index.list(INDEX)).length > 0) findings.push(...indexChanges(paths));
  // A registry's first index may come by pull request, as after an import.
  else findings.push(...(await inspectChain(head)).faults.map((fault) => ({ ...fault, level: "warning" as const })));
  if (staging !== before && next.settings.staging === undefined && (await entryAt(head, before))) {
    const message = `With ${staging}/ beside it, everything in ${before}/ would be ignored.`;
    findings.push(finding("layout", { file: staging }, message, `Put packages in \`${before}/\`, or move them all.`));
  }
  // When the staging area moves, everything in the new one is new to the registry.
  return {
    tree: head,
    staging,
    configuration,
    published,
    findings,
    proposal: { author, configuration: next },
    scope: scopeOf(staging === before ? paths : [staging]),
  };
}

async function tryConfiguration(tree: Tree, fetchPolicy: FetchPolicy): Promise<Configuration | ConfigurationError> {
  try {
    return await loadConfiguration(tree, fetchPolicy);
  } catch (error) {
    if (error instanceof ConfigurationError) return error;
    throw error;
  }
}

function indexChanges(paths: readonly string[]): Finding[] {
  // On Windows and macOS, Index/ is the same folder.
  const [file, ...others] = paths.filter((path) => isWithin(path.toLowerCase(), INDEX));
  if (file === undefined) return [];
  const what = others.length === 0 ? "This file" : `This file and ${count(others.length, "other")} under index/`;
  const hint =
    "Take these changes out; the index is updated for you after the merge. With git: `git restore --source=origin/HEAD index`, then commit.";
  return [finding("index-modified", { file }, `${what} changed, but only publishing may write to the index.`, hint)];
}

/** Leaves out of a snapshot whatever is not among `paths`. */
export function narrow(snapshot: Snapshot, paths: readonly string[]): Snapshot {
  const chosen = scopeOf(paths);
  return { ...snapshot, scope: (path) => chosen(path) && (snapshot.scope?.(path) ?? true) };
}

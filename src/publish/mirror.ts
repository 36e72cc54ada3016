/** Follows another registry's scripts. Whatever goes wrong there is a warning here. */
import type { WholeSnapshot } from "../check/snapshot.js";
import { CONFIGURATION_FILE } from "../config/file-name.js";
import { bugText } from "../model/bugs.js";
import { AccessionError } from "../model/errors.js";
import { finding, Refusal, type Finding } from "../model/finding.js";
import { validateAvprPackages, type AvprPackages } from "../model/generated/avpr-packages.js";
import { isRecord } from "../model/json-schema.js";
import { MAX_FINDINGS_PER_FILE } from "../model/limits.js";
import { firstOf, type Candidate } from "../model/release.js";
import { isFollowed, upstreamRule, type Mirror } from "../rules/mirror.js";
import { withSecretsHidden } from "../rules/secret.js";
import { foldersWithClaim } from "../staging/scan.js";
import { count, quote, shorten } from "../text/wording.js";
import type { Addition } from "./revision.js";
import { additionOf, readAnswer, selectNew, type Claim } from "./upstream.js";

/** Throws an `AccessionError` if the address gives no answer in a bounded time. */
export type FetchUpstream = (url: string) => Promise<Buffer>;

export interface Mirrored {
  readonly additions: readonly Addition[];
  readonly findings: readonly Finding[];
}

type Problem = readonly [message: string, hint: string];

const MAX_MESSAGE_LENGTH = 500;
const TELL_THEM = "Tell that registry's maintainers.";

/** `candidates` are our own unpublished packages, whose names are taken. */
export async function planMirror(
  snapshot: WholeSnapshot,
  mirror: Mirror,
  candidates: readonly Candidate[],
  fetchUpstream: FetchUpstream,
): Promise<Mirrored> {
  const { tree, staging, chain, configuration } = snapshot;
  const from = mirror.url.replace(/(\/api\/v1\/packages)?\/*$/, "");
  const problems: Problem[] = [];
  const offered = await offeredBy(from, mirror, fetchUpstream, problems);

  const folders = await foldersWithClaim(tree, staging, await tree.list(staging));
  const staged = new Set(
    [...folders, ...candidates.map(({ record }) => record.name)].map((name) => name.toLowerCase()),
  );
  const isTheirs = ({ name, published, sharesRelease }: Claim): boolean => {
    if (published.some(({ imported }) => imported === undefined)) return false;
    const origins = published.flatMap(({ imported }) => imported?.from ?? []);
    // A shared release shows that an upstream at a new address, or one that was imported, is the same.
    if (origins.length > 0) return origins.includes(from) || sharesRelease;
    return !staged.has(name.toLowerCase()) && (published.length === 0 || sharesRelease);
  };
  const { additions, clashes, changed } = selectNew(offered, chain, isTheirs);
  for (const name of clashes) {
    problems.push([
      `${quote(name)} of ${from} is not mirrored: another package here had that name first, in this or another case.`,
      "Users get the one that is here. To end this warning, list the names that you want under `only`.",
    ]);
  }
  for (const id of changed) {
    problems.push([`${from} now gives ${id} with other bytes. The first ones stay served.`, TELL_THEM]);
  }

  const unlisted = problems.splice(MAX_FINDINGS_PER_FILE).length;
  if (unlisted > 0) problems.push([`${from} has ${count(unlisted, "more fault")}, not listed here.`, TELL_THEM]);
  const place = configuration.document?.locate(["mirror"], "key") ?? { file: CONFIGURATION_FILE };
  const findings = problems.map(([text, hint]) =>
    finding(upstreamRule, place, shorten(text, MAX_MESSAGE_LENGTH), hint),
  );
  return { additions, findings: withSecretsHidden(findings) };
}

/** Each release is judged alone, so that a faulty one costs no other. */
async function offeredBy(
  from: string,
  mirror: Mirror,
  fetchUpstream: FetchUpstream,
  problems: Problem[],
): Promise<Addition[]> {
  const url = `${from}/api/v1/packages`;
  let entries: unknown[];
  try {
    const { value } = readAnswer(url, await fetchUpstream(url));
    if (!Array.isArray(value)) throw new Refusal("schema", { file: url }, "Its answer is not a list.", TELL_THEM);
    entries = value;
  } catch (error) {
    const hint = "Our own packages are not affected, and the next run tries again. If this stays, check `url`.";
    problems.push([`Nothing was mirrored from ${from}. ${reasonOf(error)}`, hint]);
    return [];
  }

  const offered: Addition[] = [];
  const seen = new Set<string>();
  for (const entry of entries) {
    const name = isRecord(entry) && typeof entry.Name === "string" ? entry.Name : "";
    seen.add(name.toLowerCase());
    if (!isFollowed(mirror, name)) continue;
    try {
      offered.push(releaseOf(entry, from));
    } catch (error) {
      problems.push([`A release of ${quote(name)} at ${from} is left out. ${reasonOf(error)}`, TELL_THEM]);
    }
  }
  for (const name of mirror.only?.filter((wanted) => !seen.has(wanted.toLowerCase())) ?? []) {
    problems.push([`${from} has no script ${quote(name)}.`, "Correct the name under `only`, or remove it."]);
  }
  return offered;
}

function releaseOf(entry: unknown, from: string): Addition {
  const place = { file: from };
  const list = [entry];
  if (validateAvprPackages(list)) return additionOf(firstOf<AvprPackages[number]>(list), { place: () => place, from });
  const [violation] = validateAvprPackages.errors ?? [];
  const field = violation?.instancePath.replace(/^\/0\/?/, "") ?? "";
  throw new Refusal("schema", place, field === "" ? "It lacks a field." : `Its ${field} is not valid.`, TELL_THEM);
}

function reasonOf(error: unknown): string {
  if (error instanceof Refusal || error instanceof AccessionError) return error.message;
  return `accession met a bug: ${bugText(error)}`;
}

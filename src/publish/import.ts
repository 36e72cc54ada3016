/** Takes over what AVPR has published, with its names, dates and bytes. */
import type { WholeSnapshot } from "../check/snapshot.js";
import type { Document } from "../document/document.js";
import { validated } from "../document/violations.js";
import { arcScript } from "../kinds/arc-script/kind.js";
import { finding, hasErrors, unlessRefused, type Finding, type Place } from "../model/finding.js";
import { validateAvprPackages, type AvprPackages } from "../model/generated/avpr-packages.js";
import { firstOf, releaseId } from "../model/release.js";
import { createReport } from "../model/report.js";
import { writeOf } from "../model/tree.js";
import { upstreamRule } from "../rules/mirror.js";
import { foldersWithClaim, NamesInUse, scanFolder } from "../staging/scan.js";
import { PREVIEW_INDEX } from "../store/layout.js";
import { quote } from "../text/wording.js";
import { noUpdate, planUpdate, publicationOf, type IndexUpdate, type Planned } from "./plan.js";
import { nextRevision, type Addition, type Stamp } from "./revision.js";
import type { Signing } from "./signing.js";
import { additionOf, readAnswer, selectNew, type Claim } from "./upstream.js";
import { NO_WITHDRAWALS } from "./withdrawals.js";

/** The folders of staged scripts, by `<version> <SHA-256>` and by `<name>@<version>`. */
type StagedFolders = ReadonlyMap<string, string>;

/** A folder here is AVPR's package of that name, even if its files were edited or deleted since. */
const AVPR_STAGING = "StagingArea";

/** `origin` names the file or URL that `answer` came from. Releases that are already in the index are passed over. */
export async function planImport(
  snapshot: WholeSnapshot,
  origin: string,
  answer: Buffer,
  stamp: Stamp,
  signing: Signing,
): Promise<Planned> {
  const findings: Finding[] = [];
  const document = await unlessRefused(findings, () => readAnswer(origin, answer));
  const entries = (document && validated(document, validateAvprPackages, findings)) ?? [];
  const additions = document === undefined ? [] : await newReleases(snapshot, entries, document, findings);

  const pending = additions.map(({ record }) => ({ ...record, summary: record.metadata.Summary }));
  const report = createReport({ checked: entries.map(({ Name }) => Name), findings, pending });
  const revision = hasErrors(findings)
    ? undefined
    : await nextRevision(snapshot, additions, NO_WITHDRAWALS, stamp, signing);
  const previews = (await snapshot.index.size(PREVIEW_INDEX)) === undefined ? [writeOf(PREVIEW_INDEX, "[]\n")] : [];
  const update: IndexUpdate =
    revision === undefined ? noUpdate(snapshot) : await planUpdate(snapshot, revision, previews);
  return { ...update, publication: publicationOf(report, update, revision) };
}

async function newReleases(
  snapshot: WholeSnapshot,
  entries: AvprPackages,
  document: Document,
  findings: Finding[],
): Promise<Addition[]> {
  const { tree, staging, chain } = snapshot;
  const folders = await stagedFolders(snapshot);
  const offered: Addition[] = [];
  for (const [at, entry] of entries.entries()) {
    const place = (): Place => document.locate([at, "Name"]);
    const folderOf = (version: string, textSha256: string): string | undefined =>
      folders.get(releaseId({ name: entry.Name, version })) ?? folders.get(`${version} ${textSha256}`);
    const addition = await unlessRefused(findings, () => additionOf(entry, { place, folderOf }));
    if (addition !== undefined) offered.push(addition);
  }

  const names = new NamesInUse([], await foldersWithClaim(tree, staging, await tree.list(staging)));
  const isTheirs = ({ name, offered: releases, published, sharesRelease }: Claim): boolean => {
    if (published.length > 0) return sharesRelease;
    const isStaged = ({ record }: Addition): boolean =>
      folders.has(`${record.version} ${record.imported?.textSha256 ?? ""}`);
    const isMoving = staging === AVPR_STAGING || releases.some(isStaged);
    return names.folders(name).every((folder) => folder === name && isMoving);
  };
  const { additions, clashes, changed } = selectNew(offered, chain, isTheirs);
  const place = { file: document.locate([]).file };
  for (const name of clashes) {
    const message = `${quote(name)} is left out: another package here had that name first, in this or another case.`;
    const hint =
      "To import it, rename ours before that is published. If a staged one is the same package, put one of the released files into its folder. Then import again.";
    findings.push(finding(upstreamRule, place, message, hint));
  }
  for (const id of changed) {
    const hint = "The first bytes stay. Ask the other registry's maintainers why they differ.";
    findings.push(finding(upstreamRule, place, `${id} is already there with other bytes.`, hint));
  }
  return additions;
}

async function stagedFolders({ tree, staging }: WholeSnapshot): Promise<StagedFolders> {
  const folders = new Map<string, string>();
  for (const entry of await tree.list(staging)) {
    const { packages } = await scanFolder(tree, staging, entry);
    for (const staged of packages.filter(({ kind }) => kind === arcScript)) {
      const hashed = await unlessRefused([], () => arcScript.hash(tree, staged));
      folders.set(releaseId(staged), staged.name);
      if (hashed !== undefined) folders.set(`${staged.version} ${firstOf(hashed.files).sha256}`, staged.name);
    }
  }
  return folders;
}

/** Takes over what AVPR has published, with its names, dates and bytes. */
import type { WholeSnapshot } from "../check/snapshot.js";
import { withValue, type Document } from "../document/document.js";
import { publishedBytes, readText } from "../document/encoding.js";
import { readJson, without } from "../document/json-document.js";
import { validated } from "../document/violations.js";
import { arcScript } from "../kinds/arc-script/kind.js";
import { requirementsOf } from "../kinds/arc-script/script.js";
import { finding, hasErrors, Refusal, unlessRefused, type Finding, type Place } from "../model/finding.js";
import { validateAvprPackages, type AvprPackages } from "../model/generated/avpr-packages.js";
import { contentHash, sha256 } from "../model/hash.js";
import { LANGUAGES, type Language } from "../model/language.js";
import { MAX_SCRIPT_BYTES } from "../model/limits.js";
import { nameFault } from "../model/name.js";
import { firstOf, releaseId, SCRIPT_KIND } from "../model/release.js";
import { createReport } from "../model/report.js";
import type { Rule } from "../model/rule.js";
import { writeOf } from "../model/tree.js";
import { isVersion, formatVersion } from "../model/version.js";
import { immutableRule } from "../rules/immutable.js";
import { nameRule } from "../rules/name.js";
import { scanFolder } from "../staging/scan.js";
import { releasesIn } from "../store/chain.js";
import { PREVIEW_INDEX } from "../store/layout.js";
import { byteSize, quote } from "../text/wording.js";
import { noUpdate, planUpdate, publicationOf, type IndexUpdate, type Planned } from "./plan.js";
import { nextRevision, type Addition, type Stamp } from "./revision.js";
import type { Signing } from "./signing.js";
import { NO_WITHDRAWALS } from "./withdrawals.js";

/** The folders of staged scripts, by `<version> <SHA-256>` and by `<name>@<version>`. */
type StagedFolders = ReadonlyMap<string, string>;

/** `origin` names the file or URL that `answer` came from. Releases that are already in the index are passed over. */
export async function planImport(
  snapshot: WholeSnapshot,
  origin: string,
  answer: Buffer,
  stamp: Stamp,
  signing: Signing,
): Promise<Planned> {
  const findings: Finding[] = [];
  const parsed = await unlessRefused(findings, () => readJson(origin, answer));
  // AVPR writes what is absent as null or as empty text.
  const document =
    parsed &&
    withValue(
      parsed,
      without(parsed.value, (value) => value === null || value === ""),
    );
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
  const folders = await stagedFolders(snapshot);
  const existing = releasesIn(snapshot.chain);
  const names = new Map(existing.map(({ name }) => [name.toLowerCase(), name]));
  const hashes = new Map(
    existing.map((release) => [
      releaseId(release).toLowerCase(),
      `${release.version} ${firstOf(release.files).sha256}`,
    ]),
  );
  const additions: Addition[] = [];
  for (const [at, entry] of entries.entries()) {
    const place = (): Place => document.locate([at, "Name"]);
    const refuse = (rule: Rule, message: string): void => {
      findings.push(finding(rule, place(), message, LEAVE_OUT_HINT));
    };
    const name = entry.Name;
    const version = formatVersion(entry);
    const id = releaseId({ name, version });
    const fault = nameFault(name) ?? (isVersion(version) ? undefined : "its version is not Semantic Versioning");
    if (fault !== undefined) {
      refuse(nameRule, `${quote(id)} cannot be imported: ${fault}.`);
      continue;
    }
    const addition = await unlessRefused(findings, () => convert(entry, folders, place));
    if (addition === undefined) continue;

    const bytes = `${version} ${firstOf(addition.files).sha256}`;
    const spelling = names.get(name.toLowerCase()) ?? name;
    const known = hashes.get(id.toLowerCase());
    if (spelling !== name) refuse(nameRule, `The name ${quote(name)} differs from ${quote(spelling)} only by case.`);
    else if (known === undefined) additions.push(addition);
    else if (known !== bytes) refuse(immutableRule, `${id} is already there with other bytes.`);
    names.set(name.toLowerCase(), spelling);
    hashes.set(id.toLowerCase(), known ?? bytes);
  }
  return additions;
}

const LEAVE_OUT_HINT = "Save the answer to a file, take this release out of it, and import the file.";

function convert(entry: AvprPackages[number], folders: StagedFolders, place: () => Place): Addition {
  const { PackageContent, ReleaseDate, Summary = "", Description = "", ...fields } = entry;
  const name = entry.Name;
  const version = formatVersion(entry);
  const id = releaseId({ name, version });
  const content = Buffer.from(PackageContent, "base64");
  if (content.length > MAX_SCRIPT_BYTES) {
    throw new Refusal("limit", place(), `${id} is larger than ${byteSize(MAX_SCRIPT_BYTES)}.`, LEAVE_OUT_HINT);
  }

  const source = readText(id, content);
  // Releases from before AVPR took Python name no language.
  const language: Language =
    /^python$/i.test(entry.ProgrammingLanguage ?? "") || /^\s*(PACKAGE_METADATA *= *)?"""/.test(source.text)
      ? "Python"
      : "FSharp";
  const { findings, ...requirements } = requirementsOf(source, language);
  const textSha256 = sha256(publishedBytes(id, content));
  const folder = folders.get(id) ?? folders.get(`${version} ${textSha256}`);
  const path = `${folder ?? name}@${version}${LANGUAGES[language].extension}`;
  return {
    path,
    publishedAt: `${ReleaseDate}T00:00:00+00:00`,
    files: [{ path, size: content.length, sha256: sha256(content), content }],
    record: {
      name,
      version,
      kind: SCRIPT_KIND,
      metadata: { ...fields, Summary, Description, Publish: true, ProgrammingLanguage: language },
      contentHash: contentHash(content),
      ...requirements,
      stagedAs: folder === name ? undefined : folder,
      imported: { staged: folder !== undefined, textSha256 },
    },
  };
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

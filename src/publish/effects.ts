/** What a merge does beside adding releases. It reads the records of only those packages that the change concerns. */
import { isDeepStrictEqual } from "node:util";
import type { Snapshot } from "../check/snapshot.js";
import { CONFIGURATION_FILE } from "../config/file-name.js";
import { differencesBetween, differing, type Difference } from "../model/comparison.js";
import { asCorrected, withFields } from "../model/correction.js";
import type { Action, Effect } from "../model/effect.js";
import { hasErrors } from "../model/finding.js";
import type { Settings } from "../model/generated/settings.js";
import { isRecord } from "../model/json-schema.js";
import { releaseId, splitId, type PackageRecord, type ReleaseId } from "../model/release.js";
import { remoteFilesOf } from "../model/remote-file.js";
import { isWithin } from "../model/tree.js";
import { RULES } from "../rules/rules.js";
import { INDEX } from "../store/layout.js";
import { withoutSecrets } from "../text/secrets.js";
import { pendingWithdrawals, type Withdrawals } from "./withdrawals.js";

type Records = ReadonlyMap<string, PackageRecord>;

/** These are told by what a revision would record. Their own text may be what a takedown is to get rid of. */
const WITHDRAWALS = new Set(["yanked", "deprecated", "removed", "erased", "corrected", "moved"]);
/** These can also change through a file that `accession.yml` extends. */
const INHERITED = new Set(["title", "rules", "owners"]);

export async function effectsOf(snapshot: Snapshot, pending: readonly ReleaseId[]): Promise<Effect[]> {
  const { proposal, configuration, published, scope, staging, findings = [] } = snapshot;
  const after = (proposal?.configuration ?? configuration).settings;
  // A change that mends a broken configuration is judged by its own, and none of it is known to be in force yet.
  const mends = proposal?.configuration === configuration && !hasErrors(findings);
  const before = proposal === undefined || mends ? {} : configuration.settings;
  const paths = proposal?.paths.filter((path) => !isWithin(path, staging) && !isWithin(path, INDEX));
  const configures = paths?.includes(CONFIGURATION_FILE) ?? true;
  // A branch that is behind its base also differs in settings that it never touched.
  const isTouched = (setting: string): boolean => configures || (paths?.length !== 0 && INHERITED.has(setting));
  const changed = changedSettings(before, after).filter(({ setting }) => isTouched(setting));

  const withdrawn = changed.filter(({ setting }) => WITHDRAWALS.has(setting)).flatMap(({ differences }) => differences);
  const named = [...withdrawn.map(({ subject }) => splitId(subject)[0]), ...pending.map(({ name }) => name)];
  const names = scope === undefined || mends ? published.catalog.map(({ name }) => name) : new Set(named);
  const packages = new Map<string, PackageRecord>();
  for (const name of names) {
    const record = await published.record(name);
    if (record !== undefined) packages.set(name, record);
  }
  const settings = configures ? after : configuration.settings;
  const effects = withdrawalEffects(pendingWithdrawals(settings, { packages }, pending), packages);
  if (paths === undefined) return effects.map(withSecretsHidden);

  for (const { setting, differences } of changed) {
    if (!WITHDRAWALS.has(setting)) effects.push({ action: "setting", subject: setting, differences });
  }
  for (const path of paths) {
    if (path !== CONFIGURATION_FILE) {
      effects.push({ action: isWithin(path, ".github") ? "workflow" : "file", subject: path });
    }
  }
  return effects.map(withSecretsHidden);
}

function withdrawalEffects(withdrawals: Withdrawals, packages: Records): Effect[] {
  const { yanks, deprecations, removals = [], erasures = [], corrections = [], moves = [] } = withdrawals;
  const effect = (action: Action, subject: string, reason: string | null, differences?: Difference[]): Effect => ({
    action,
    subject,
    text: reason ?? undefined,
    differences,
  });
  const current = ({ name, version }: ReleaseId): PackageRecord["releases"] =>
    packages.get(name)?.releases.filter((release) => release.version === version) ?? [];
  return [
    ...erasures.map((erasure) => effect("erase", releaseId(erasure), null)),
    ...removals.map((removal) => effect("remove", releaseId(removal), removal.reason)),
    ...yanks.map((yank) => effect(yank.reason === null ? "unyank" : "yank", releaseId(yank), yank.reason)),
    ...deprecations.map(({ name, reason }) => effect(reason === null ? "undeprecate" : "deprecate", name, reason)),
    ...corrections.flatMap(({ reason, fields, ...id }) =>
      current(id).map((release) => {
        const corrected = { ...release, metadata: withFields(release, fields) };
        const differences = differencesBetween(asCorrected(packages.get(id.name), release), corrected, false);
        return effect(reason === null ? "uncorrect" : "correct", releaseId(id), reason, differences);
      }),
    ),
    ...moves.flatMap(({ files, ...id }) =>
      current(id).map((release) => {
        const addresses = (listed: readonly { path: string; urls: readonly string[] }[]): Map<string, string> =>
          new Map(listed.map(({ path, urls }) => [path, urls.join(" ")]));
        const after = addresses([...(release.remoteFiles ?? []), ...files]);
        return effect("move", releaseId(id), null, differing(addresses(remoteFilesOf(release)), after));
      }),
    ),
  ];
}

function changedSettings(before: Settings, after: Settings): { setting: string; differences: Difference[] }[] {
  const earlier = new Map<string, unknown>(Object.entries(before));
  const later = new Map<string, unknown>(Object.entries(after));
  return [...new Set([...later.keys(), ...earlier.keys()])].flatMap((setting) => {
    if (setting === "$schema" || isDeepStrictEqual(earlier.get(setting), later.get(setting))) return [];
    const differences = differing(entriesOf(setting, earlier.get(setting)), entriesOf(setting, later.get(setting)));
    return differences.length === 0 ? [] : { setting, differences };
  });
}

/** A setting's value as lines that can be compared one by one. */
function entriesOf(setting: string, value: unknown): Map<string, string> {
  if (setting === "rules") {
    const defaults = [...RULES].map(([id, { level }]) => [id, level] as const);
    return new Map([...defaults, ...entriesOf("", value)]);
  }
  if (value === undefined) return new Map();
  if (isRecord(value)) return new Map(Object.entries(value).map(([key, entry]) => [key, shown(entry)]));
  if (!Array.isArray(value)) return new Map([[setting, shown(value)]]);
  if (setting === "erased") return new Map(value.map((id) => [shown(id), setting]));
  if (!value.some(isRecord)) return new Map([[setting, shown(value)]]);
  // A whole key or policy in one cell would push its new value out of sight.
  const fields = value.flatMap((entry, at) =>
    Array.from(entriesOf("value", entry), ([field, text]) => [`Entry ${at + 1}, ${field}`, text] as const),
  );
  return new Map(fields);
}

function shown(value: unknown): string {
  if (Array.isArray(value)) return value.map(shown).join(", ");
  return typeof value === "string" ? value : JSON.stringify(value);
}

function withSecretsHidden({ action, subject, text, differences }: Effect): Effect {
  return {
    action,
    subject,
    text: text && withoutSecrets(text),
    differences: differences?.map((row) => ({
      ...row,
      before: withoutSecrets(row.before),
      after: withoutSecrets(row.after),
    })),
  };
}

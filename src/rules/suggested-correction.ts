/** Turns an edit to a published package's description into the correction that has the same effect. */
import type { Mismatch, Reading } from "../kinds/kind.js";
import { isCorrectable, withFields } from "../model/correction.js";
import { unlessRefused } from "../model/finding.js";
import { validateSettings } from "../model/generated/settings.js";
import { own, textsWithin } from "../model/json-schema.js";
import { releaseId, type Release } from "../model/release.js";
import { findSecret } from "../text/secrets.js";
import { series } from "../text/wording.js";
import type { RuleContext } from "./rule.js";

interface Suggestion {
  /** A clause that says where the lines go. */
  readonly instruction: string;
  readonly lines: string;
}

/** Nothing unless the lines would be valid, and would say all that was edited. */
export async function suggestCorrection(
  release: Release,
  { edited }: Mismatch,
  read: () => Promise<Reading>,
  { proposal, settings }: RuleContext,
): Promise<Suggestion | undefined> {
  const reading = edited && (await unlessRefused([], read));
  const fields = reading && editedFields(release, reading, edited);
  if (fields === undefined) return undefined;

  const id = releaseId(release);
  const { corrected } = proposal?.configuration.settings ?? settings;
  const earlier = own(corrected, id);
  const reason = `Corrects ${series(Object.keys(fields), "and")}.`;
  const entry = { reason, ...earlier, ...fields };
  if (earlier !== undefined && !earlier.reason.includes(reason)) entry.reason = `${earlier.reason.trim()} ${reason}`;
  if (!validateSettings({ corrected: { [id]: entry } })) return undefined;
  if (findSecret(textsWithin(entry).join("\n")) !== undefined) return undefined;

  // JSON is YAML too, and keeps any value on one line.
  const values = Object.entries(entry).map(([field, value]) => `    ${field}: ${JSON.stringify(value)}`);
  const lines = [`  "${id}":`, ...values].join("\n");
  if (corrected === undefined) {
    return { instruction: "add the lines below to accession.yml", lines: `corrected:\n${lines}` };
  }
  const where = earlier === undefined ? "under" : "in place of its entry under";
  return { instruction: `put the lines below ${where} \`corrected:\` in accession.yml`, lines };
}

function editedFields(
  release: Release,
  { record, document }: Reading,
  edited: readonly string[],
): Record<string, unknown> | undefined {
  if (record === undefined || document === undefined || differ(record.remoteFiles, release.remoteFiles)) {
    return undefined;
  }
  const now: Record<string, unknown> = { ...record.metadata };
  const before: Record<string, unknown> = { ...withFields(release, { Summary: record.metadata.Summary }) };
  before.Summary = release.metadata.Summary;
  const changed = Object.keys({ ...before, ...now }).filter((field) => differ(before[field], now[field]));
  // A correction can replace a field, but not take one away.
  const canCorrect = changed.every((field) => isCorrectable(field) && now[field] !== undefined);
  const sources = new Set(changed.map((field) => document.locate([field]).file));
  if (!canCorrect || !edited.every((file) => sources.has(file))) return undefined;
  return Object.fromEntries(changed.map((field) => [field, now[field]]));
}

function differ(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) !== JSON.stringify(b);
}

/** One configuration file: `accession.yml`, or one that it extends. */
import type { Document } from "../document/document.js";
import { validated } from "../document/violations.js";
import { ConfigurationError } from "../model/errors.js";
import { finding, hasErrors, isError, unlessRefused, type Finding } from "../model/finding.js";
import { validateSettings, type Settings } from "../model/generated/settings.js";
import type { Tree } from "../model/tree.js";
import { noSuchRule, RULES } from "../rules/rules.js";
import { quote } from "../text/wording.js";
import { CONFIGURATION_FILE } from "./file-name.js";

export { CONFIGURATION_FILE };

export interface SettingsFile {
  readonly settings: Settings;
  /** The position of each setting. Absent if there is no file. */
  readonly document?: Document;
  /** Settings that may not have been read as they were meant. These are only warnings, whatever `rules` says. */
  readonly looseForms?: readonly Finding[];
}

/** Runs `read`, and throws a `ConfigurationError` with every error that it reported or threw as a `Refusal`. */
export async function orConfigurationError<T>(read: (findings: Finding[]) => Promise<T | undefined>): Promise<T> {
  const findings: Finding[] = [];
  const result = await unlessRefused(findings, () => read(findings));
  if (result !== undefined && !hasErrors(findings)) return result;
  throw new ConfigurationError(findings.filter(isError).map((fault) => ({ ...fault, rule: "configuration" })));
}

/** The registry's own file, without what it extends. */
export function readSettings(tree: Tree): Promise<SettingsFile> {
  return orConfigurationError(async (findings) => {
    const entries = (await tree.list("")).filter(({ name }) => /^accession\.ya?ml$/i.test(name));
    const entry = entries.find(({ name }) => name === CONFIGURATION_FILE) ?? entries[0];
    if (entry === undefined) return { settings: {} };
    const bytes = entry.name === CONFIGURATION_FILE && entry.type === "file" ? await tree.read(entry.name) : undefined;
    if (bytes !== undefined) {
      const file = await parseSettings(CONFIGURATION_FILE, bytes, findings);
      // Only here, because the yanks of a file that is extended have no effect, and it may be someone else's.
      if (file !== undefined) findings.push(...reasonFaults(file));
      return file;
    }
    const message = `The ${entry.type} ${entry.name} would be ignored: the configuration is a plain file named ${CONFIGURATION_FILE}.`;
    findings.push(finding("configuration", { file: entry.name }, message, `Save it as \`${CONFIGURATION_FILE}\`.`));
    return undefined;
  });
}

export async function parseSettings(
  file: string,
  bytes: Buffer,
  findings: Finding[],
): Promise<Required<SettingsFile> | undefined> {
  const { readYaml } = await import("../document/yaml/document.js");
  const document = readYaml(file, bytes, [validateSettings.schema], { fileList: "moved" });
  findings.push(...document.findings);
  const settings = validated(document, validateSettings, findings);
  if (settings === undefined) return undefined;
  findings.push(...ruleFaults(settings, document), ...leakedKeys(settings, document));
  const looseForms = document.findings
    .filter(({ rule }) => rule === "loose-form" || rule === "unknown-field")
    .map(({ edits, ...fault }) => ({ ...fault, rule: "configuration" }));
  return { settings, document, looseForms };
}

function* ruleFaults({ rules = {} }: Settings, document: Document): Generator<Finding> {
  for (const [id, level] of Object.entries(rules)) {
    const place = document.locate(["rules", id], "key");
    const rule = RULES.get(id);
    if (rule === undefined) {
      const { message, hint } = noSuchRule(id);
      yield finding("configuration", place, message, hint);
    } else if (rule.fixed && level !== rule.level) {
      const message = `The rule ${id} cannot be set to ${level}, because the index's safety rests on it.`;
      yield finding("configuration", place, message, "Remove this line.");
    }
  }
}

/** YAML's words for true, false and nothing. Any text counts as a reason to withdraw, so `false` would do the opposite of what it says. */
const NO_REASON = /^(true|false|yes|no|y|n|on|off|null|none|~|0|1)$/i;

function* reasonFaults({ settings, document }: Required<SettingsFile>): Generator<Finding> {
  for (const setting of ["yanked", "deprecated", "removed"] as const) {
    for (const [key, reason] of Object.entries(settings[setting] ?? {})) {
      if (!NO_REASON.test(reason.trim())) continue;
      yield finding(
        "configuration",
        document.locate([setting, key]),
        `${quote(reason)} is not a reason. Whatever is listed here is ${setting}, and users are shown this text.`,
        `Remove this line if it is not to be ${setting}, or give a reason, such as \`Rejects valid identifiers.\``,
      );
    }
  }
}

function* leakedKeys({ keys = [] }: Settings, document: Document): Generator<Finding> {
  for (const [at, key] of keys.entries()) {
    if (!("d" in key)) continue;
    const place = { ...document.locate(["keys", at, "d"], "key"), excerpt: undefined };
    yield finding(
      "configuration",
      place,
      "This is a private key, and anyone who has seen this file can sign with it.",
      "Make a new key with `accession keygen`, and list only its public half.",
    );
  }
}

/** Without `settings`, the registry's own are read. */
export async function stagingFolder(tree: Tree, settings?: Settings): Promise<string> {
  const { staging } = settings ?? (await readSettings(tree)).settings;
  if (staging !== undefined) return staging.replace(/^\.\/|\/$/g, "");
  const names = (await tree.list("")).map(({ name }) => name);
  return names.includes("StagingArea") && !names.includes("staging-area") ? "StagingArea" : "staging-area";
}

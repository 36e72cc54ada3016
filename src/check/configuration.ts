import type { Document } from "../document/document.js";
import { readText } from "../document/encoding.js";
import { Shape } from "../document/shape.js";
import { validated } from "../document/violations.js";
import { YamlDocument } from "../document/yaml-document.js";
import { parseYaml } from "../document/yaml-tree.js";
import { ConfigurationError } from "../model/errors.js";
import { finding, hasErrors, unlessRefused, type Finding } from "../model/finding.js";
import { validateSettings, type Settings } from "../model/generated/settings.js";
import { isRuleId, RULES } from "../model/rules.js";
import { didYouMean } from "../model/spelling.js";
import type { Tree } from "../model/tree.js";
import { quote } from "../model/wording.js";

export const CONFIGURATION_FILE = "accession.yml";

export interface Configuration {
  readonly settings: Settings;
  /** Where each setting stands. Absent if there is no file. */
  readonly document?: Document;
}

/** Throws a `ConfigurationError` with every fault. */
export async function loadConfiguration(tree: Tree): Promise<Configuration> {
  const findings: Finding[] = [];
  const configuration = await unlessRefused(findings, () => readConfiguration(tree, findings));
  if (configuration !== undefined && !hasErrors(findings)) return configuration;
  throw new ConfigurationError(
    findings.filter(({ level }) => level === "error").map((fault) => ({ ...fault, rule: "configuration" })),
  );
}

async function readConfiguration(tree: Tree, findings: Finding[]): Promise<Configuration | undefined> {
  const entries = (await tree.list("")).filter(({ name }) => /^accession\.ya?ml$/i.test(name));
  const entry = entries.find(({ name }) => name === CONFIGURATION_FILE) ?? entries[0];
  if (entry === undefined) return { settings: {} };
  const bytes = entry.name === CONFIGURATION_FILE && entry.type === "file" ? await tree.read(entry.name) : undefined;
  if (bytes === undefined) {
    const message = `The ${entry.type} ${entry.name} would be ignored: the configuration is a plain file named ${CONFIGURATION_FILE}.`;
    findings.push(finding("configuration", { file: entry.name }, message, `Save it as \`${CONFIGURATION_FILE}\`.`));
    return undefined;
  }
  const source = readText(CONFIGURATION_FILE, bytes);
  const document = new YamlDocument(source, parseYaml(source, "configuration"), Shape.of(validateSettings.schema));
  findings.push(...document.findings);
  const settings = validated(document, validateSettings, findings);
  if (settings === undefined) return undefined;
  findings.push(...ruleFaults(settings, document), ...leakedKeys(settings, document));
  return { settings, document };
}

function* ruleFaults({ rules = {} }: Settings, document: Document): Generator<Finding> {
  for (const [id, level] of Object.entries(rules)) {
    const place = document.locate(["rules", id], "key");
    if (!isRuleId(id)) {
      yield finding(
        "configuration",
        place,
        `There is no rule ${quote(id)}.`,
        `${didYouMean(id, Object.keys(RULES))}\`accession rules\` lists them all.`,
      );
    } else if (RULES[id].fixed && level !== RULES[id].level) {
      yield finding(
        "configuration",
        place,
        `The rule ${id} cannot be set to ${level}, because the index's safety rests on it.`,
        "Remove this line.",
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

export async function stagingFolder(tree: Tree, { staging }: Settings): Promise<string> {
  if (staging !== undefined) return staging.replace(/^\.\/|\/$/g, "");
  const names = (await tree.list("")).map(({ name }) => name);
  return names.includes("StagingArea") && !names.includes("staging-area") ? "StagingArea" : "staging-area";
}

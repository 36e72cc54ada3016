/** The `[tool.uv]` table of a script's block. uv refuses the script for a setting that it does not know. */
import type { Finding } from "../../model/finding.js";
import { isRecord } from "../../model/json-schema.js";
import { didYouMean } from "../../text/spelling.js";
import { quote, series } from "../../text/wording.js";
import { blockFault, type Block } from "./script-block.js";

const IS_TYPE = {
  "true or false": (value: unknown): boolean => typeof value === "boolean",
  "a number": (value: unknown): boolean => Number.isInteger(value),
  "quoted text": (value: unknown): boolean => typeof value === "string",
  "a list": (value: unknown): boolean => Array.isArray(value),
  "a table": isTable,
};
type SettingType = keyof typeof IS_TYPE;

/** A setting that takes two types is under both. */
export const SETTINGS: Readonly<Record<SettingType, readonly string[]>> = {
  "true or false": words(`compile-bytecode exclude-newer native-tls no-binary no-build no-build-isolation no-cache
    no-index no-sources offline preview preview-features reinstall system-certs upgrade`),
  "a number": words("concurrent-builds concurrent-downloads concurrent-installs"),
  "quoted text": words(`cache-dir exclude-newer fork-strategy http-proxy https-proxy index-strategy index-url
    keyring-provider link-mode prerelease python-downloads python-preference required-version resolution torch-backend`),
  "a list": words(`allow-insecure-host build-constraint-dependencies constraint-dependencies dependency-metadata
    exclude-dependencies extra-index-url find-links index no-binary-package no-build-isolation-package no-build-package
    no-proxy no-sources-package override-dependencies preview-features reinstall-package upgrade-package`),
  "a table": words(`config-settings config-settings-package exclude-newer-package extra-build-dependencies
    extra-build-variables prerelease-package sources`),
};

const REQUIREMENT_LISTS = ["build-constraint-dependencies", "constraint-dependencies", "override-dependencies"];

function words(text: string): string[] {
  return text.split(/\s+/);
}

function isTable(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && !(value instanceof Date);
}

export function* settingFaults(tool: unknown, block: Block): Generator<Finding> {
  const settings = isTable(tool) ? (tool.uv ?? {}) : undefined;
  if (!isTable(settings)) {
    const message = `In the PEP 723 block, ${isTable(tool) ? "tool.uv" : "tool"} is not a table.`;
    yield blockFault(block.placeOf("tool"), message, "Write `# [tool.uv]`, with the settings on the lines below it.");
    return;
  }
  for (const [key, value] of Object.entries(settings)) {
    const types = (Object.keys(SETTINGS) as SettingType[]).filter((type) => SETTINGS[type].includes(key));
    if (types.length === 0) {
      const hint = ["dependencies", "requires-python"].includes(key)
        ? "Move it above `# [tool.uv]`."
        : `${didYouMean(key, Object.values(SETTINGS).flat())}Correct it or remove it.`;
      yield blockFault(block.placeOf(key), `uv has no setting ${quote(key)} for a script.`, hint);
    } else if (!types.some((type) => IS_TYPE[type](value))) {
      const message = `uv would refuse the value of ${quote(key)}.`;
      yield blockFault(block.placeOf(key), message, `Write ${series(types, "or")}.`);
    }
  }
  if (isTable(settings.sources)) yield* sourceFaults(settings.sources, block);
}

function* sourceFaults(sources: Record<string, unknown>, block: Block): Generator<Finding> {
  for (const [name, origin] of Object.entries(sources)) {
    const entries = [origin].flat().map((entry) => (isTable(entry) ? Object.keys(entry) : []));
    const localKey = entries.flat().find((key) => key === "path" || key === "workspace");
    if (localKey !== undefined) {
      const message = `The source of ${quote(name)} is a local path, which users will not have.`;
      yield blockFault(block.placeOf(localKey), message, "Depend on a version from PyPI.");
    } else if (entries.length === 0 || !entries.every(namesOneOrigin)) {
      const message = `The source of ${quote(name)} does not name exactly one of git, url and index.`;
      yield blockFault(
        block.placeOf("sources"),
        message,
        'Write it as `{ git = "https://…", rev = "…" }`, or remove it.',
      );
    }
  }
}

function namesOneOrigin(keys: readonly string[]): boolean {
  return keys.filter((key) => ["git", "url", "index"].includes(key)).length === 1;
}

/** The requirements that settings hold. They narrow what is installed, and add nothing to it. */
export function constraintsIn(tool: unknown): string[] {
  const settings = isTable(tool) && isTable(tool.uv) ? tool.uv : {};
  return REQUIREMENT_LISTS.flatMap((key) => settings[key]).filter((item) => typeof item === "string");
}

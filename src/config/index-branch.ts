/** The setting `index-branch`, read alone: a fault in another setting stops no one who only reads the index. */
import { ConfigurationError } from "../model/errors.js";
import { finding, hasErrors, isError, unlessRefused, type Finding } from "../model/finding.js";
import { validateSettings } from "../model/generated/settings.js";
import { isRecord } from "../model/json-schema.js";
import type { FileSource } from "../model/tree.js";
import { CONFIGURATION_FILE } from "./file-name.js";

const SETTING = "index-branch";

export async function indexBranchIn(registry: FileSource): Promise<string | undefined> {
  const bytes = await registry.read(CONFIGURATION_FILE);
  // Most files do not mention it, and are not parsed. In UTF-16, every other byte of the name is a zero.
  if (!bytes?.toString("latin1").replaceAll("\0", "").includes(SETTING)) return undefined;

  const { readYaml } = await import("../document/yaml/document.js");
  const faults: Finding[] = [];
  const document = await unlessRefused(faults, () => readYaml(CONFIGURATION_FILE, bytes, [validateSettings.schema]));
  faults.push(...(document?.findings ?? []));
  if (document !== undefined && !hasErrors(faults)) {
    const value = isRecord(document.value) ? document.value[SETTING] : undefined;
    if (value === undefined) return undefined;
    const alone: unknown = { [SETTING]: value };
    if (validateSettings(alone)) return alone[SETTING];
    const message = `${SETTING} is not a branch's name, of letters, digits, - and _, with single dots or slashes between them.`;
    const hint = `Write it as in \`${SETTING}: registry-index\`.`;
    faults.push(finding("configuration", document.locate([SETTING]), message, hint));
  }
  throw new ConfigurationError(faults.filter(isError).map((fault) => ({ ...fault, rule: "configuration" })));
}

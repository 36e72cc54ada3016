/** An ARC's own list of validation packages. */
import { validated } from "../document/violations.js";
import { readYaml } from "../document/yaml-document.js";
import { FolderTree } from "../files/folder-tree.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import { finding, hasErrors, isError, unlessRefused, type Finding } from "../model/finding.js";
import { validateValidationPackages, type ValidationPackages } from "../model/generated/validation-packages.js";
import { versionFields } from "../model/version.js";

export const ARC_LIST = ".arc/validation_packages.yml";

export interface Request {
  readonly name: string;
  /** A version, a range or `latest`. */
  readonly range: string;
  /** Values as they were typed, by input id. */
  readonly inputs: ReadonlyMap<string, string>;
}

export async function readArcList(arc: string): Promise<Request[]> {
  const bytes = await new FolderTree(arc).read(ARC_LIST);
  if (bytes === undefined) {
    throw new UsageError(
      `No package was named, and ${arc} has no ${ARC_LIST}.`,
      "Name a package, or use the folder of an ARC that lists its own. The file must end in `.yml`, not `.yaml`.",
    );
  }
  const findings: Finding[] = [];
  const document = await unlessRefused(findings, () => readYaml(ARC_LIST, bytes, [validateValidationPackages.schema]));
  findings.push(...(document?.findings ?? []));
  const entries = (document && validated(document, validateValidationPackages, findings))?.validation_packages ?? [];
  for (const [at, { name }] of entries.entries()) {
    if (document === undefined || entries.findIndex((entry) => entry.name === name) === at) continue;
    findings.push(
      finding(
        "schema",
        document.locate(["validation_packages", at, "name"]),
        `${name} is listed twice.`,
        "Keep one of the two.",
      ),
    );
  }
  if (hasErrors(findings)) throw new ConfigurationError(findings.filter(isError));
  return entries.map((entry) => ({
    name: entry.name,
    range: rangeOf(entry),
    inputs: new Map(
      Object.entries(entry.inputs ?? {}).flatMap(([id, value]) => (value === null ? [] : [[id, String(value)]])),
    ),
  }));
}

function rangeOf({
  version,
  roll_forward: roll = "disable",
}: ValidationPackages["validation_packages"][number]): string {
  if (version === undefined || roll === "disable") return version ?? "latest";
  // Not a caret range, which would hold a 0.x version to its minor.
  const { MajorVersion: major, MinorVersion: minor } = versionFields(version);
  return `>=${version} <${roll === "latest_patch" ? `${major}.${minor + 1}` : `${major + 1}.0`}.0`;
}

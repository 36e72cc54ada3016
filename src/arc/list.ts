/** An ARC's own list of validation packages. */
import { partOf, type Document } from "../document/document.js";
import { decodeText } from "../document/encoding.js";
import { validated } from "../document/violations.js";
import { readYaml } from "../document/yaml/document.js";
import { FolderTree } from "../files/folder-tree.js";
import { ConfigurationError, UsageError } from "../model/errors.js";
import { finding, hasErrors, isError, unlessRefused, type Finding } from "../model/finding.js";
import { validateValidationPackages } from "../model/generated/validation-packages.js";
import { isStable, versionFields } from "../model/version.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";
import { listRefusals, type ListEntry } from "./list-refusals.js";

export const ARC_LIST = ".arc/validation_packages.yml";

export interface Request {
  readonly name: string;
  /** A version, a range or `latest`. */
  readonly range: string;
  /** Values as they were typed, by input id. */
  readonly inputs: ReadonlyMap<string, string>;
  /** Its entry in the ARC's list, if it comes from there. */
  readonly entry?: Document;
}

export interface ArcList {
  readonly requests: Request[];
  /** The version of the ARC specification that the ARC claims to follow. */
  readonly specification?: string;
}

/** `warn` is told what arc-validate would refuse. */
export async function readArcList(arc: string, warn?: (text: string) => void): Promise<ArcList> {
  const bytes = await new FolderTree(arc).read(ARC_LIST);
  if (bytes === undefined) {
    throw new UsageError(
      `No package was named, and ${arc} has no ${ARC_LIST}.`,
      "Name a package, or use the folder of an ARC that lists its own. The file must end in `.yml`, not `.yaml`.",
    );
  }
  return parseArcList(bytes, warn);
}

export async function parseArcList(bytes: Buffer, warn?: (text: string) => void): Promise<ArcList> {
  const findings: Finding[] = [];
  const document = await unlessRefused(findings, () => readYaml(ARC_LIST, bytes, [validateValidationPackages.schema]));
  findings.push(...(document?.findings ?? []));
  const list = document && validated(document, validateValidationPackages, findings);
  const entries = list?.validation_packages ?? [];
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
  if (document === undefined || list === undefined || hasErrors(findings)) {
    throw new ConfigurationError(findings.filter(isError));
  }
  for (const refusal of listRefusals(decodeText(ARC_LIST, bytes), document, list)) warn?.(refusal);
  const requests = entries.map((entry, at) => ({
    entry: partOf(document, ["validation_packages", at], entry),
    name: entry.name,
    range: rangeOf(entry),
    inputs: new Map(
      Object.entries(entry.inputs ?? {}).flatMap(([id, value]) => (value === null ? [] : [[id, String(value)]])),
    ),
  }));
  return { requests, specification: list.arc_specification ?? list.specification };
}

export async function hasArcList(folder: string): Promise<boolean> {
  return (await new FolderTree(folder).size(ARC_LIST)) !== undefined;
}

/** The entries that `install <name> --update` means. */
export function entriesNamed(list: readonly Request[], names: readonly string[]): Request[] {
  const listed = list.map(({ name }) => name);
  const unlisted = names.find((name) => !listed.includes(name));
  if (unlisted === undefined) return list.filter(({ name }) => names.includes(name));
  const remedy = unlisted.includes("@")
    ? "Give the name alone; the list says which versions are allowed."
    : `${didYouMean(unlisted, listed)}Add it to the list.`;
  throw new UsageError(
    `${quote(unlisted)} is not an entry of ${ARC_LIST}, so it cannot be updated.`,
    `${remedy} To download it without locking it, leave out \`--update\`.`,
  );
}

function rangeOf({ version, roll_forward: roll = "disable" }: ListEntry): string {
  if (version === undefined || roll === "disable" || !isStable(version)) return version ?? "latest";
  // Not a caret range, which would hold a 0.x version to its minor.
  const { MajorVersion: major, MinorVersion: minor } = versionFields(version);
  return `>=${version} <${roll === "latest_patch" ? `${major}.${minor + 1}` : `${major + 1}.0`}.0`;
}

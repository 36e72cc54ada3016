import { nameFault } from "../../model/name.js";
import type { ReleaseId } from "../../model/release.js";
import { isVersion } from "../../model/version.js";
import type { Description } from "./data-kind.js";
import type { PackageFolder } from "./package-folder.js";
import { quote } from "../../text/wording.js";

/** A format's own version as SemVer: `v1.0.0` is `1.0.0`, `2025.01.31` is `2025.1.31`, and `2` is `2.0.0`. */
export function asVersion(stated: string): string | undefined {
  const [, major, minor = "0", patch = "0", suffix = ""] =
    /^v?(\d+)(?:\.(\d+))?(?:\.(\d+)([-+].+)?)?$/i.exec(stated.trim()) ?? [];
  const version = `${Number(major)}.${Number(minor)}.${Number(patch)}${suffix}`;
  return isVersion(version) ? version : undefined;
}

export function checkAgreement(folder: PackageFolder, { name, version }: Description, id: ReleaseId): void {
  if (name !== undefined && nameFault(name.value) === undefined && name.value !== id.name) {
    folder.report(
      "name-mismatch",
      name.place,
      `The package calls itself ${quote(name.value)}, but its folder says ${quote(id.name)}.`,
      `Change this to \`${id.name}\`, or rename both folders after \`${name.value}\`.`,
    );
  }
  const own = version && asVersion(version.value);
  // Some formats cannot write a build suffix.
  if (version !== undefined && own !== undefined && own !== id.version && own !== id.version.replace(/\+.*/, "")) {
    folder.report(
      "version-mismatch",
      version.place,
      `The package says version ${quote(version.value)}, but its folder says ${id.version}.`,
      `Change this to ${id.version}, or rename the folder to \`${id.name}@${own}\`.`,
    );
  }
}

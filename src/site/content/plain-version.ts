/** What the site falls back on where a bug of ours keeps it from describing a version. */
import { bugText } from "../../model/bugs.js";
import { releaseId, type Release, type ReleaseId } from "../../model/release.js";

export const BUG_NOTE = "accession met a bug while showing this version. Please report it to accession's maintainers.";

/** Is given the same warning again for each file that meets the bug. */
export type Warn = (warning: string) => void;

export function bugWarning(version: ReleaseId, bug: string): string {
  return `${releaseId(version)} is shown plainly, because accession met a bug. Please report it with this text: ${bug}`;
}

/** What `make` makes of a version or, after a bug, of that version with only what is needed to install it. */
export function orPlain<Version extends ReleaseId & Pick<Release, "metadata">, Made>(
  version: Version,
  warn: Warn,
  make: (version: Version) => Made,
): Made {
  try {
    return make(version);
  } catch (error) {
    warn(bugWarning(version, bugText(error)));
    const { Name, MajorVersion, MinorVersion, PatchVersion, Publish, ProgrammingLanguage } = version.metadata;
    const { PreReleaseVersionSuffix, BuildMetadataVersionSuffix } = version.metadata;
    const number = { MajorVersion, MinorVersion, PatchVersion, PreReleaseVersionSuffix, BuildMetadataVersionSuffix };
    const metadata = { Name, ...number, Publish, ProgrammingLanguage, Summary: BUG_NOTE, Description: BUG_NOTE };
    return make({ ...version, metadata });
  }
}

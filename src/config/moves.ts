import { finding, type Finding, type Place } from "../model/finding.js";
import { newAddressFault, remoteFilesOf } from "../model/remote-file.js";
import { isTombstone } from "../model/removal.js";
import { findRelease, type Published } from "../store/published.js";
import { didYouMean } from "../text/spelling.js";
import { quote } from "../text/wording.js";
import { CONFIGURATION_FILE, type SettingsFile } from "./settings.js";

/** Each entry under `moved` must name a published remote file, and addresses that could have been published. */
export async function moveFaults({ settings, document }: SettingsFile, published: Published): Promise<Finding[]> {
  const faults: Finding[] = [];
  const report = (keys: readonly string[], message: string, hint: string): void => {
    const place: Place = document?.locate(["moved", ...keys], "key") ?? { file: CONFIGURATION_FILE };
    // The line may hold a password.
    faults.push(finding("configuration", { ...place, excerpt: undefined }, message, hint));
  };
  for (const [id, files] of Object.entries(settings.moved ?? {})) {
    const release = await findRelease(published, id);
    if (release === undefined) {
      report([id], `${quote(id)} is not a published release.`, "Write it as `<name>@<version>`.");
    }
    if (release === undefined || isTombstone(release)) continue;
    const paths = (release.remoteFiles ?? []).map(({ path }) => path);
    const recorded = new Set(remoteFilesOf(release).flatMap(({ urls }) => urls));
    for (const [path, urls] of Object.entries(files)) {
      const added = [urls].flat().filter((url) => !recorded.has(url));
      const fault = added.map(newAddressFault).find(Boolean);
      if (!paths.includes(path)) {
        report(
          [id, path],
          `${id} has no remote file ${quote(path)}.`,
          `${didYouMean(path, paths)}Use its \`Path\` from package.yml.`,
        );
      } else if (fault !== undefined) {
        report([id, path], `This address cannot be published: ${fault}.`, "Give a public, lasting https address.");
      }
    }
  }
  return faults;
}

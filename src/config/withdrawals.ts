import { finding, type Finding } from "../model/finding.js";
import { releaseId, splitId, type ReleaseId } from "../model/release.js";
import { findRelease, type Published } from "../store/published.js";
import { didYouMean } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";
import { CONFIGURATION_FILE, type SettingsFile } from "./settings.js";

/** A misspelt yank would leave a bad release in use, so each must name something published or `pending`. */
export async function withdrawalFaults(
  { settings, document }: SettingsFile,
  published: Published,
  pending: readonly ReleaseId[],
): Promise<Finding[]> {
  const faults: Finding[] = [];
  for (const setting of ["yanked", "deprecated", "removed", "corrected"] as const) {
    // What is not published yet is taken down by deleting it, and corrected by editing it.
    const coming = setting === "removed" || setting === "corrected" ? [] : pending;
    const names = new Set([...published.catalog, ...coming].map(({ name }) => name));
    for (const key of Object.keys(settings[setting] ?? {})) {
      const [name, version] = setting === "deprecated" ? [key, undefined] : splitId(key);
      const place = document?.locate([setting, key], "key") ?? { file: CONFIGURATION_FILE };
      const isPublished = (await findRelease(published, key)) !== undefined;
      if (setting === "removed" && !isPublished && pending.some((release) => releaseId(release) === key)) {
        const hint = "Remove this line, and delete the package from the staging area.";
        faults.push(finding("configuration", place, `${quote(key)} is not published, so it needs no removal.`, hint));
        continue;
      }
      if (!names.has(name)) {
        const hint = `${didYouMean(name, names)}Correct the name or remove the line.`;
        faults.push(finding("configuration", place, `No package ${quote(name)} is published.`, hint));
        continue;
      }
      const released = (await published.record(name))?.releases ?? [];
      const releases = [...released, ...coming.filter((release) => release.name === name)];
      if (version === undefined || releases.some((release) => release.version === version)) continue;
      const examples = releases.slice(0, 5).map((release) => `\`"${releaseId(release)}"\``);
      const hint = `Write ${series(examples, "or")}.`;
      faults.push(finding("configuration", place, `${quote(key)} is not a published release.`, hint));
    }
  }
  return faults;
}

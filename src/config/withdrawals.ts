import { finding, type Finding } from "../model/finding.js";
import { releaseId, splitId, type ReleaseId } from "../model/release.js";
import type { Published } from "../store/published.js";
import { didYouMean } from "../text/spelling.js";
import { quote, series } from "../text/wording.js";
import { CONFIGURATION_FILE, type SettingsFile } from "./settings.js";

/** A misspelt yank would leave a bad release in use, so each must name something published or `pending`. */
export async function withdrawalFaults(
  { settings, document }: SettingsFile,
  published: Published,
  pending: readonly ReleaseId[],
): Promise<Finding[]> {
  const names = new Set([...published.catalog, ...pending].map(({ name }) => name));
  const faults: Finding[] = [];
  for (const setting of ["yanked", "deprecated"] as const) {
    for (const key of Object.keys(settings[setting] ?? {})) {
      const [name, version] = setting === "yanked" ? splitId(key) : [key, undefined];
      const place = document?.locate([setting, key], "key") ?? { file: CONFIGURATION_FILE };
      if (!names.has(name)) {
        const hint = `${didYouMean(name, names)}Correct the name or remove the line.`;
        faults.push(finding("configuration", place, `No package ${quote(name)} is published.`, hint));
        continue;
      }
      const released = (await published.record(name))?.releases ?? [];
      const releases = [...released, ...pending.filter((release) => release.name === name)];
      if (version === undefined || releases.some((release) => release.version === version)) continue;
      const examples = releases.slice(0, 5).map((release) => `\`"${releaseId(release)}"\``);
      const hint = `Write ${series(examples, "or")}.`;
      faults.push(finding("configuration", place, `${quote(key)} is not a published release.`, hint));
    }
  }
  return faults;
}

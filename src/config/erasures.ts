import { finding, type Finding } from "../model/finding.js";
import { removedBy } from "../model/removal.js";
import { findRelease, type Published } from "../store/published.js";
import { quote } from "../text/wording.js";
import { CONFIGURATION_FILE, type SettingsFile } from "./settings.js";

/** Each entry under `erased` must name a release that is removed, or is being removed. */
export async function erasureFaults({ settings, document }: SettingsFile, published: Published): Promise<Finding[]> {
  const faults: Finding[] = [];
  const isRemoved = removedBy(settings);
  for (const [at, id] of (settings.erased ?? []).entries()) {
    const place = document?.locate(["erased", at]) ?? { file: CONFIGURATION_FILE };
    const release = await findRelease(published, id);
    if (release === undefined) {
      const hint = "Write it as `<name>@<version>`, as it stands under `removed`.";
      faults.push(finding("configuration", place, `${quote(id)} is not a published release.`, hint));
    } else if (!isRemoved(release)) {
      const hint =
        "List it under `removed` too, with a reason. To keep it served and describe it anew, use `corrected`.";
      faults.push(finding("configuration", place, `${id} is not removed, so it cannot be erased.`, hint));
    }
  }
  return faults;
}

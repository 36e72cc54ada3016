import { CONFIGURATION_FILE } from "../config/settings.js";
import type { Commit } from "../git/repository.js";
import type { Clock } from "../model/environment.js";
import { UsageError } from "../model/errors.js";
import { isSystemFile } from "../model/name.js";
import { timestamp } from "../model/release.js";
import { isWithin } from "../model/tree.js";
import { quote } from "../text/wording.js";
import type { Stamp } from "./revision.js";

/** The first of these changed paths that affects what is published. */
export function uncommittedWork(changed: readonly string[], staging: string): string | undefined {
  const isRelevant = (path: string): boolean => isWithin(path, staging) || path === CONFIGURATION_FILE;
  return changed.find((path) => isRelevant(path) && !path.split("/").some(isSystemFile));
}

/** Prefers SOURCE_DATE_EPOCH, then the commit's time, to the clock, so that the same input gives the same bytes. */
export function stampOf(commit: Commit | undefined, { epoch, now }: Clock): Stamp {
  if (epoch && !/^\d{1,11}$/.test(epoch)) {
    throw new UsageError(
      `SOURCE_DATE_EPOCH is ${quote(epoch)}; expected whole seconds since 1970.`,
      "Set it as in `SOURCE_DATE_EPOCH=1767225600`, or unset it.",
    );
  }
  return {
    time: timestamp(epoch ? new Date(Number(epoch) * 1000) : (commit?.time ?? now)),
    commit: commit?.id ?? null,
  };
}
